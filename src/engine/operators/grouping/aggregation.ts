import { isFloating, isNested } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { once } from '../../../core/once.js';
import { buildVector, vectorOf } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import { Batch, RunState } from '../../expressions/batch.js';
import { evaluate } from '../../expressions/evaluate.js';
import type { AggregateNode, Attribute, Node } from '../../expressions/node.js';
import type { QueryContext } from '../../expressions/query-context.js';
import { addReferences } from '../../expressions/tree.js';
import { groupRows, rowsByGroup } from '../../kernels/ordering/group-rows.js';
import { nodesText } from '../description.js';
import type { Demand, NodeChange, Operator } from '../operator.js';
import { Stage, type Step } from '../stage.js';
import { earlyInputs } from './early-inputs.js';
import { arrivalOrder, groupOrder, outgrowsObjectTable, tableKindOf } from './group-order.js';
import { aggregate, type GroupedRows } from './group-values.js';
import { RunningGroups } from './running-groups.js';
import { dividingAggregate, subgroupsOf } from './subgroups.js';
import { isPartitionedBy } from './window-partitions.js';

export interface AggregateColumn {
  readonly attribute: Attribute;
  readonly node: AggregateNode;
}

/** What the user grouped by, where the aggregation's own keys are copies that some sets make null. */
export interface GroupingSets {
  readonly keyIdentities: readonly string[];
  /** The positions of the keys that each set groups by. */
  readonly sets: readonly (readonly number[])[];
}

/** One row for each group: its keys, then its aggregates. Only the aggregates in demand are computed. */
export class Aggregation extends Stage {
  constructor(
    input: Operator,
    readonly keys: readonly Node[],
    readonly keyColumns: readonly Attribute[],
    readonly aggregates: readonly AggregateColumn[],
    readonly groupingSets?: GroupingSets,
  ) {
    const output = [...keyColumns, ...aggregates.map(({ attribute }) => attribute)];
    super(input, { output, rowCount: keys.length === 0 ? 1 : undefined, hidesInput: true });
  }

  override get expressions(): readonly Node[] {
    return [...this.keys, ...this.aggregates.flatMap(({ node }) => node.children)];
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    const aggregates = this.aggregates.map(({ attribute, node }) => ({
      attribute,
      node: { ...node, children: node.children.map(change) },
    }));
    return new Aggregation(input, this.keys.map(change), this.keyColumns, aggregates, this.groupingSets);
  }

  describe(): string {
    return `Aggregation ${nodesText(this.aggregates.map(({ node }) => node))} by ${nodesText(this.keys)}`;
  }

  protected step(demand: Demand, query: QueryContext): Step {
    const wanted = this.aggregates.filter(({ attribute }) => demand.columns.has(attribute.id));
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
    const isShuffled = !isPartitionedBy(this.input, this.keys, read);
    const divider = dividingAggregate(nodes);
    const common = {
      input: {
        columns: read,
        rows: Infinity,
        order: nodes.every((node) => node.ignoresOrder) ? ('any' as const) : undefined,
      },
      effect: `${divider !== undefined} ${isShuffled} ${tableKindOf(nodes)}`,
    };
    const resultOf = (count: number, keys: readonly Vector[], values: readonly Vector[], spills = false): Batch => {
      const keyValues = keys.map(withoutNegativeZero);
      const columns = new Map(this.keyColumns.map(({ id }, position) => [id, keyValues[position]]));
      wanted.forEach(({ attribute }, position) => columns.set(attribute.id, values[position]));
      const result = new Batch(count, columns).only(demand.columns);
      const order = groupOrder(keyValues, nodes, spills, isShuffled);
      return order ? result.take(order) : result;
    };
    const isHashed = nodes.every(({ buffer }) => buffer === undefined || buffer === 'wide');
    if (isHashed && nodes.every((node) => node.accumulator && !node.distinct)) {
      const reduce = (batches: Iterable<Batch>): Batch => {
        const { count, keys, values } = new RunningGroups(this.keys, nodes).consume(batches, new RunState(query));
        return resultOf(count, keys, values);
      };
      return { ...common, reduce };
    }
    const early = earlyInputs(this.keys, nodes, read);
    const inputsOf = ({ children }: AggregateNode, batch: Batch): Vector[] =>
      children.map((child) => evaluate(early?.references.get(child) ?? child, batch));
    return {
      ...common,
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
        const groups: GroupedRows = {
          ids,
          count,
          grouping: isHashed && keys.length > 0 ? 'hashed' : 'streamed',
          isShuffled,
          subgroupIds: subgroups && arrival?.map((row) => subgroups.ids[row]),
          arranged: once(() => rowsByGroup(ids, count)),
        };
        const values = nodes.map((node) => aggregate(node, inputsOf(node, batch), groups));
        return resultOf(
          count,
          keys.map((key) => key.take(firstRows)),
          values,
          outgrowsObjectTable(firstRows, batch.length),
        );
      },
    };
  }
}

function countsRows({ call, children, distinct, isFiltered }: AggregateNode): boolean {
  return (
    call === 'count' &&
    !distinct &&
    !isFiltered &&
    children.every((child) => child.kind === 'literal' && !child.nullable)
  );
}

function positiveZeros(value: Datum): Datum {
  if (Array.isArray(value)) return value.map(positiveZeros);
  return value === 0 ? 0 : value;
}

export function withoutNegativeZero(keys: Vector): Vector {
  if (!isFloating(keys.type) && !isNested(keys.type)) return keys;
  return buildVector(keys.type, keys.length, (row) => positiveZeros(keys.get(row)));
}
