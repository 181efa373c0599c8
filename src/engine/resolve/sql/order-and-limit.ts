import { AnalysisException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { Expression, SortOrder } from '../../../plan/expression.js';
import type { OrderBy, RowLimit } from '../../../plan/query-relation.js';
import { constantValue } from '../../expressions/evaluate.js';
import { reference, type Attribute } from '../../expressions/node.js';
import type { OrderKey } from '../../expressions/order-key.js';
import { isFoldable } from '../../expressions/tree.js';
import { checkOrderable } from '../../functions/basic/comparison.js';
import type { Operator } from '../../operators/operator.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { Reach } from '../relations/reachable.js';

/** The position, from 1, that a bare integer stands for in GROUP BY or ORDER BY. */
export function ordinalOf(key: Expression): number | undefined {
  return key.kind === 'literal' && key.type.kind === 'integer' ? (key.value as number) : undefined;
}

export function resolveOrderBy({ input: relation, order }: OrderBy, context: Context): Operator {
  const input = context.resolve(relation);
  // After SELECT DISTINCT, a column that was not selected has no one value.
  const reach = new Reach(input, context, relation.kind !== 'deduplicate');
  const { binder } = reach;
  const bindKey = (key: SortOrder): OrderKey[] => {
    const { child, ascending, nullsFirst } = key;
    const isAll = child.kind === 'column' && child.path.join('.').toUpperCase() === 'ALL' && !binder.findColumn(child);
    const ordinal = ordinalOf(child);
    if (!isAll && ordinal === undefined) return [binder.bindOrder(key)];
    return (ordinal === undefined ? input.output : [columnAt(ordinal, input)]).map((column) => {
      checkOrderable(column.type, column.name);
      return { node: reference(column), ascending, nullsFirst };
    });
  };
  return reach.sortedBy(order.flatMap(bindKey));
}

function columnAt(ordinal: number, { output }: Operator): Attribute {
  if (ordinal >= 1 && ordinal <= output.length) return output[ordinal - 1];
  throw new AnalysisException('ORDER_BY_POS_OUT_OF_RANGE', `ORDER BY ${ordinal} is outside 1 to ${output.length}.`);
}

export function resolveRowLimit({ input, clause, count }: RowLimit, context: Context): Operator {
  const node = binderFor(context.resolve(input), context).bind(count);
  const invalid = (subCondition: string, problem: string): AnalysisException =>
    new AnalysisException(`INVALID_LIMIT_LIKE_EXPRESSION.${subCondition}`, `The ${clause} "${node.sql}" ${problem}.`);
  if (!isFoldable(node)) throw invalid('IS_UNFOLDABLE', 'is not a constant');
  if (node.type.kind !== 'integer') throw invalid('DATA_TYPE', `is ${sqlTypeName(node.type)}, not INT`);
  const value = constantValue(node);
  if (value === null) throw invalid('IS_NULL', 'is null');
  return context.resolve({ kind: clause, input, count: value as number });
}
