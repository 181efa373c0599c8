import { BYTE, INTEGER, LONG, type DataType } from '../../../core/data-type.js';
import { AnalysisException, LimitExceededError } from '../../../core/errors.js';
import { literalNode } from '../../expressions/literal.js';
import { newAttribute, reference, standIn, type Attribute, type Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import { identityOf, rewrite } from '../../expressions/tree.js';
import { Aggregation } from '../../operators/grouping/aggregation.js';
import type { Operator } from '../../operators/operator.js';
import { Expand } from '../../operators/expand.js';
import { isGroupingCall } from '../../functions/aggregates/grouping-functions.js';

/** The positions of the keys that a set groups by. */
type GroupingSet = readonly number[];

const MAX_CUBE_KEYS = 16;

export function rollupSets(keyCount: number): GroupingSet[] {
  const all = [...Array(keyCount).keys()];
  return [...all.map((dropped) => all.slice(0, keyCount - dropped)), []];
}

export function cubeSets(keyCount: number): GroupingSet[] {
  if (keyCount > MAX_CUBE_KEYS) throw new LimitExceededError('The number of columns in a cube', MAX_CUBE_KEYS);
  const withAndWithout = (rest: GroupingSet[], key: number): GroupingSet[] => [
    ...rest.map((set) => [key, ...set]),
    ...rest,
  ];
  return [...Array(keyCount).keys()].reduceRight(withAndWithout, [[]]);
}

/** Groups a copy of each row for each set, in which the keys outside that set are null. */
export class GroupingSets extends Aggregation {
  private readonly identities: readonly string[];

  constructor(
    input: Operator,
    keys: readonly Node[],
    private readonly sets: readonly GroupingSet[],
  ) {
    const setNumber = {
      attribute: newAttribute({ name: '(grouping set)', type: INTEGER, nullable: false }),
      values: sets.map((_, number) => literalNode(INTEGER, number)),
    };
    const nulledKeys = keys.map((key, position) => ({
      attribute: newAttribute({ name: `(key ${key.sql})`, type: key.type, nullable: true }),
      values: sets.map((set) => (set.includes(position) ? key : literalNode(key.type, null))),
    }));
    const added = [...nulledKeys, setNumber];
    super(
      new Expand(input, added),
      added.map(({ attribute }) => reference(attribute)),
    );
    this.identities = keys.map(identityOf);
  }

  override lift(root: Node, above?: ReadonlySet<number>): Node {
    const onCopies = rewrite(root, (node) => {
      if (isGroupingCall(node)) return this.groupingValue(node);
      const position = this.identities.indexOf(identityOf(node));
      if (position >= 0) return standIn(node, this.output[position]);
      return node.kind === 'aggregate' ? node : undefined;
    });
    return super.lift(onCopies, above);
  }

  private groupingValue(call: Node): Node {
    const positions = call.children.map((child) => this.identities.indexOf(identityOf(child)));
    if (call.variant === 'grouping') {
      if (positions[0] >= 0) return this.bitsOf(positions, BYTE, call);
      throw new AnalysisException('GROUPING_COLUMN_MISMATCH', `"${call.sql}" must name a grouping column.`);
    }
    const all = [...this.identities.keys()];
    if (positions.length === 0 || positions.join() === all.join()) return this.bitsOf(all, LONG, call);
    throw new AnalysisException(
      'GROUPING_ID_COLUMN_MISMATCH',
      `"${call.sql}" must name every grouping column in order.`,
    );
  }

  /** A bit for each of these keys, which is 1 in the sets that leave it out. */
  private bitsOf(positions: readonly number[], type: DataType, { sql, name, aliased }: Node): Node {
    const bits = this.sets.map((set) => positions.reduce((high, key) => 2 * high + Number(!set.includes(key)), 0));
    const children = [reference(this.output.at(-1) as Attribute)];
    return { ...strictNode({ type, sql, children, compute: (set: number) => bits[set] }), name, aliased };
  }
}
