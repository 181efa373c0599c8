import { holdsMap } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import type { Vector } from '../../../core/vector.js';
import type { Deduplicate as DeduplicateRelation } from '../../../plan/relation.js';
import { bufferFor } from '../../functions/aggregates/aggregate-node.js';
import type { Context } from '../names/context.js';
import { scopeOf } from '../names/scope.js';
import type { Attribute } from '../../expressions/node.js';
import { withoutNegativeZero } from '../../operators/grouping/aggregation.js';
import { idsOf, Stage, type Demand, type Operator, type Step } from '../../operators/operator.js';
import { hashedOrder } from '../../kernels/ordering/hashed-order.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';

export function checkComparable(columns: readonly Attribute[]): void {
  const column = columns.find(({ type }) => holdsMap(type));
  if (!column) return;
  throw new AnalysisException(
    'UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE',
    `Rows cannot be compared by \`${column.name}\`, which holds a map.`,
  );
}

/** Puts rows that stand for groups, which are as first met, in the order that Spark's aggregation gives them. */
export function inGroupOrder(keys: readonly Vector[], rows: Int32Array, isSorted = false): Int32Array {
  const values = keys.map((key) => key.take(rows));
  const order = isSorted
    ? sortRows(
        values.map((vector) => ({ ...ASCENDING, vector })),
        rows.length,
      ).order
    : hashedOrder(values);
  return order?.map((place) => rows[place]) ?? rows;
}

/** The first row for each value of the keys. */
export class Deduplicate extends Stage {
  constructor(
    input: Operator,
    readonly keys: readonly Attribute[] = input.output,
  ) {
    super(input, input.output);
    checkComparable(keys);
  }

  protected step(demand: Demand): Step {
    const keyIds = idsOf(this.keys);
    const carried = this.output.filter(({ id }) => demand.columns.has(id) && !keyIds.has(id));
    // Spark takes the other columns with `first`, and has to sort to do that for a string.
    const comesOutSorted = bufferFor(...carried.map(({ type }) => type)) !== undefined;
    const order = this.output.every(({ id }) => keyIds.has(id)) ? 'any' : undefined;
    return {
      input: { columns: new Set([...demand.columns, ...keyIds]), rows: Infinity, order },
      holdsAllRows: 'the input of distinct',
      process(batch) {
        const keys = [...keyIds].map((id) => batch.column(id));
        const rows = inGroupOrder(keys, groupRows(keys, batch.length).firstRows, comesOutSorted);
        const kept = batch.only(demand.columns).take(rows.subarray(0, demand.rows));
        const shownKeys = [...kept.columns].filter(([id]) => keyIds.has(id));
        return kept.withColumns(shownKeys.map(([id, key]) => [id, withoutNegativeZero(key)]));
      },
    };
  }
}

export function resolveDeduplicate(relation: DeduplicateRelation, context: Context): Operator {
  const input = context.resolve(relation.input);
  const keys = relation.columns?.flatMap((name) => columnsNamed(input, name, context));
  return new Deduplicate(input, keys);
}

/** Every column of exactly that name: dots and backticks mean nothing here. There must be one. */
function columnsNamed(input: Operator, name: string, { settings }: Context): readonly Attribute[] {
  const columns = scopeOf(input).named(name, settings);
  if (columns.length > 0) return columns;
  const names = input.output.map((column) => column.name).join(', ');
  throw new AnalysisException('UNRESOLVED_COLUMN_AMONG_FIELD_NAMES', `There is no column "${name}" among (${names}).`);
}
