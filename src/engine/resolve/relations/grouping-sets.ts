import { INTEGER } from '../../../core/data-type.js';
import { AnalysisException, LimitExceededError } from '../../../core/errors.js';
import { identityOf } from '../../expressions/identity.js';
import { literalNode } from '../../expressions/literal.js';
import { newAttribute, reference, standIn, type Attribute, type Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import { rewrite } from '../../expressions/tree.js';
import { isGroupingCall } from '../../functions/aggregates/grouping-functions.js';
import { Expand } from '../../operators/expand.js';
import type { GroupingSets } from '../../operators/grouping/aggregation.js';
import type { Operator } from '../../operators/operator.js';

/** The positions of the keys that a set groups by. */
export type GroupingSet = readonly number[];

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

/** A copy of each row for each set, in which the keys outside that set are null, and the keys to group the copies by. */
export function copiesForSets(
  input: Operator,
  keys: readonly Node[],
  sets: readonly GroupingSet[],
): [Operator, Node[]] {
  const setNumber = {
    attribute: newAttribute({ name: '(grouping set)', type: INTEGER, nullable: false }),
    values: sets.map((_, number) => literalNode(INTEGER, number)),
  };
  const nulledKeys = keys.map((key, position) => ({
    attribute: newAttribute({ name: `(key ${key.sql})`, type: key.type, nullable: true }),
    values: sets.map((set) => (set.includes(position) ? key : literalNode(key.type, null))),
  }));
  const added = [...nulledKeys, setNumber];
  return [new Expand(input, added), added.map(({ attribute }) => reference(attribute))];
}

/** An expression of the rows as one of their copies, whose `columns` are the keys and then the number of the set. */
export function onCopies(root: Node, { keyIdentities, sets }: GroupingSets, columns: readonly Attribute[]): Node {
  return rewrite(root, (node) => {
    if (isGroupingCall(node)) {
      // A bit for each key that it names, which is 1 in the sets that leave the key out.
      const positions = keysAskedAbout(node, keyIdentities);
      const bits = sets.map((set) => positions.reduce((high, key) => 2 * high + Number(!set.includes(key)), 0));
      const { type, sql, name, aliased, call } = node;
      const children = [reference(columns[columns.length - 1])];
      const value = strictNode({ type, sql, children, compute: (set: number) => bits[set] });
      return { ...value, name, aliased, call: `${call} bits`, variant: positions.join() };
    }
    const position = keyIdentities.indexOf(identityOf(node));
    if (position >= 0) return standIn(node, columns[position]);
    return node.kind === 'aggregate' ? node : undefined;
  });
}

function keysAskedAbout({ call, children, sql }: Node, keyIdentities: readonly string[]): number[] {
  const positions = children.map((child) => keyIdentities.indexOf(identityOf(child)));
  if (call === 'grouping') {
    if (positions[0] >= 0) return positions;
    throw new AnalysisException('GROUPING_COLUMN_MISMATCH', `"${sql}" must name a grouping column.`);
  }
  const all = [...keyIdentities.keys()];
  if (positions.length === 0 || positions.join() === all.join()) return all;
  throw new AnalysisException('GROUPING_ID_COLUMN_MISMATCH', `"${sql}" must name every grouping column in order.`);
}
