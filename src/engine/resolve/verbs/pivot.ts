import { BOOLEAN, isNumeric, STRING } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import { constantValue } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { columnName, type Node } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { rewrite } from '../../expressions/tree.js';
import { filtered } from '../../functions/aggregates/filter.js';
import { checkOrderable } from '../../functions/basic/comparison.js';
import { callFunction } from '../../functions/call-function.js';
import { explicitCast } from '../../functions/casts/cast.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';
import { Spread } from '../../operators/grouping/spread.js';
import type { Operator } from '../../operators/operator.js';
import { noRowsLike } from '../../operators/scans/table-scan.js';
import type { Context } from '../names/context.js';
import { planAggregation } from '../relations/selection.js';

const MAX_VALUES = 'spark.sql.pivotMaxValues';

export interface Pivot {
  readonly keys: readonly Node[];
  readonly column: Node;
  /** Constants. If left out, the input is read to find them. */
  readonly values?: readonly Node[];
  readonly aggregates: readonly Node[];
}

export function planPivot(input: Operator, pivot: Pivot, context: Context): Operator {
  const { settings } = context;
  const { keys, column, aggregates } = pivot;
  checkOrderable(column.type, column.sql);
  aggregates.forEach(checkAggregated);
  const headings = (pivot.values ?? distinctValues(input, column, context)).map((value) => {
    const text = (constantValue(explicitCast(value, STRING, settings)) as string | null) ?? 'null';
    const names = aggregates.map((aggregate) => (aggregates.length > 1 ? `${text}_${columnName(aggregate)}` : text));
    return { value: constantValue(explicitCast(value, column.type, settings)), names };
  });
  // Spark has two plans. The one for plain numbers leaves a cell without rows null, and the other aggregates nothing.
  const isPlain = aggregates.every(({ type }) => isNumeric(type) || type.kind === 'boolean');
  const computed = isPlain ? aggregates : aggregates.map((aggregate) => conditional(aggregate, settings));
  const cells = planAggregation(input, [...keys, column], [...keys, column, ...computed]);
  const emptyCell = isPlain ? undefined : planAggregation(noRowsLike(input), [], computed);
  return Spread.of(cells, keys.length, headings, emptyCell);
}

function checkAggregated(node: Node): void {
  if (node.kind === 'aggregate') return;
  if (node.kind !== 'attribute') return node.children.forEach(checkAggregated);
  throw new AnalysisException('_LEGACY_ERROR_TEMP_1006', `In a pivot, "${node.sql}" must be inside an aggregate.`);
}

function distinctValues(input: Operator, column: Node, { settings, optimizer }: Context): Node[] {
  const distinct = planAggregation(input, [column], [column]);
  const vector = optimizer.collect(distinct, 'a pivot').column(distinct.output[0].id);
  const limit = Number(settings.get(MAX_VALUES) ?? 10_000);
  if (vector.length > limit) {
    const problem = `The pivot column "${column.sql}" has more than ${limit} values. If that is meant, raise ${MAX_VALUES}.`;
    throw new AnalysisException('_LEGACY_ERROR_TEMP_1324', problem);
  }
  const { order } = sortRows([{ ...ASCENDING, vector }], vector.length);
  return (order ? vector.take(order) : vector).toArray().map((value) => literalNode(column.type, value, settings.zone));
}

/** Spark's second plan puts a condition on each aggregate, so `first` and `last` skip nulls and DISTINCT regroups nothing. */
function conditional(root: Node, settings: Settings): Node {
  return rewrite(root, (node) => {
    if (node.kind !== 'aggregate') return undefined;
    if (node.distinct) return filtered(node, literalNode(BOOLEAN, true));
    const takesOneRow = node.call === 'first' || node.call === 'last';
    return takesOneRow ? filtered(node, callFunction('isnotnull', [node.children[0]], settings)) : node;
  });
}
