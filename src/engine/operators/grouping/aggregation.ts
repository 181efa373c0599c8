import { isFloating, isNested } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import { once } from '../../../core/once.js';
import { buildVector, vectorOf } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import { Batch } from '../../expressions/batch.js';
import { evaluate } from '../../expressions/evaluate.js';
import { attributeFor, standIn, type AggregateNode, type Attribute, type Node } from '../../expressions/node.js';
import { addReferences, identityOf, isFoldable, rewrite } from '../../expressions/tree.js';
import { arrivalOrder, groupOrder } from './group-order.js';
import { groupRows, rowsByGroup } from '../../kernels/ordering/group-rows.js';
import { earlyInputs } from './early-inputs.js';
import { aggregate, type GroupedRows } from './group-values.js';
import { Stage, type Demand, type Operator, type Step } from '../operator.js';
import { dividingAggregate, subgroupsOf } from './subgroups.js';
import { isPartitionedBy } from './window-partitions.js';

/**
 * One row for each group. `output` lists the keys alone: an aggregate gets its column from `lift`, so that a later
 * sort or filter can still ask for one, and only those in demand are computed.
 */
export class Aggregation extends Stage {
  private readonly aggregates = new Map<string, { attribute: Attribute; node: AggregateNode }>();

  constructor(
    input: Operator,
    readonly keys: readonly Node[],
  ) {
    const output = keys.map((key) => (key.kind === 'attribute' && !key.aliased ? key.attribute : attributeFor(key)));
    super(input, output, keys.length === 0 ? 1 : undefined);
  }

  override get reachableInput(): undefined {
    return undefined;
  }

  /** Rewrites an expression of the input's rows as one of the groups. Columns in `above` are left as they are. */
  lift(root: Node, above: ReadonlySet<number> = new Set()): Node {
    const keyIdentities = this.keys.map(identityOf);
    return rewrite(root, (node) => {
      if (isFoldable(node) || (node.kind === 'attribute' && above.has(node.attribute.id))) return node;
      const identity = identityOf(node);
      const key = keyIdentities.indexOf(identity);
      if (key >= 0) return standIn(node, this.output[key]);
      if (node.kind === 'attribute') throw this.notGrouped(node);
      if (node.kind !== 'aggregate') return undefined;
      const entry = this.aggregates.get(identity) ?? { attribute: attributeFor(node), node };
      this.aggregates.set(identity, entry);
      return { ...standIn(node, entry.attribute), aliased: true };
    });
  }

  private notGrouped(node: Node): AnalysisException {
    const condition = this.keys.length === 0 ? 'MISSING_GROUP_BY' : 'MISSING_AGGREGATION';
    return new AnalysisException(condition, `"${node.sql}" is neither a grouping key nor inside an aggregate.`);
  }

  protected step(demand: Demand): Step {
    const wanted = [...this.aggregates.values()].filter(({ attribute }) => demand.columns.has(attribute.id));
    const nodes = wanted.map(({ node }) => node);
    const { rowCount } = this.input;
    if (this.keys.length === 0 && Number.isSafeInteger(rowCount) && nodes.every(countsRows)) {
      const counts = wanted.map(({ attribute: { id, type } }) => [id, vectorOf(type, [rowCount as number])] as const);
      return {
        input: { columns: new Set(), rows: 0, order: 'any' },
        process: () => new Batch(1, new Map(counts)),
        isFinished: () => true,
      };
    }
    const read = addReferences([...this.keys, ...nodes], new Set());
    const early = earlyInputs(this.keys, nodes, read);
    const isShuffled = !isPartitionedBy(this.input, this.keys, read);
    const divider = dividingAggregate(nodes);
    const inputsOf = ({ children }: AggregateNode, batch: Batch): Vector[] =>
      children.map((child) => evaluate(early?.references.get(child) ?? child, batch));
    return {
      input: {
        columns: read,
        rows: Infinity,
        order: nodes.every((node) => node.ignoresOrder) ? 'any' : undefined,
      },
      holdsAllRows: 'an aggregation',
      prepare: early?.prepare,
      process: (input) => {
        const inputKeys = this.keys.map((key) => evaluate(key, input));
        const subgroups = divider && subgroupsOf(inputKeys, inputsOf(divider, input), nodes, input.length);
        const arrival = arrivalOrder(inputKeys, nodes, subgroups?.rows);
        const batch = arrival ? input.take(arrival) : input;
        const keys = arrival ? inputKeys.map((key) => key.take(arrival)) : inputKeys;
        const { ids, firstRows } = groupRows(keys, batch.length);
        const count = keys.length === 0 ? 1 : firstRows.length;
        const isHashed = keys.length > 0 && nodes.every(({ buffer }) => buffer === undefined || buffer === 'wide');
        const groups: GroupedRows = {
          ids,
          count,
          grouping: isHashed ? 'hashed' : 'streamed',
          isShuffled,
          subgroupIds: subgroups && arrival?.map((row) => subgroups.ids[row]),
          arranged: once(() => rowsByGroup(ids, count)),
        };
        const keyValues = keys.map((key) => withoutNegativeZero(key.take(firstRows)));
        const columns = new Map(this.output.map(({ id }, position) => [id, keyValues[position]]));
        for (const { attribute, node } of wanted)
          columns.set(attribute.id, aggregate(node, inputsOf(node, batch), groups));
        const result = new Batch(count, columns).only(demand.columns);
        const order = groupOrder(keyValues, nodes, firstRows, batch.length, isShuffled);
        return order ? result.take(order) : result;
      },
    };
  }
}

function countsRows({ sql, children }: AggregateNode): boolean {
  return sql === 'count(1)' && children[0].kind === 'literal';
}

function positiveZeros(value: Datum): Datum {
  if (Array.isArray(value)) return value.map(positiveZeros);
  return value === 0 ? 0 : value;
}

export function withoutNegativeZero(keys: Vector): Vector {
  if (!isFloating(keys.type) && !isNested(keys.type)) return keys;
  return buildVector(keys.type, keys.length, (row) => positiveZeros(keys.get(row)));
}
