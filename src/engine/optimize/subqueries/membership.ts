/** EXISTS and IN as the right side of a semi join. */
import { isOrderable } from '../../../core/data-type.js';
import { reference, type Node } from '../../expressions/node.js';
import { equalTo } from '../../functions/basic/comparison.js';
import { anyOf, nullTest } from '../../functions/basic/logic.js';
import { Deduplicate } from '../../operators/grouping/deduplicate.js';
import type { Operator } from '../../operators/operator.js';
import { Slice } from '../../operators/slice.js';
import { Sort } from '../../operators/sort.js';
import { operandsOf, type SubqueryNode } from '../../operators/subquery.js';
import { mayFail } from '../failures.js';
import { MAX_INLINED_SIZE, sizeOf, withDefinitions } from '../substitution.js';
import { apart, correlatedRows, isProjection, restatedBeneath, restatedOutside } from './correlated-rows.js';

export interface Membership {
  readonly right: Operator;
  /** The subquery is true for an outer row if some row of `right` meets all of these. */
  readonly conditions: readonly Node[];
}

/** Operators that change neither which values there are nor whether there are any. */
function keepsValues(operator: Operator): boolean {
  return (
    isProjection(operator) ||
    operator instanceof Sort ||
    (operator instanceof Deduplicate && operator.keys.length === operator.output.length)
  );
}

function keepsAnyRow(operator: Operator): boolean {
  return keepsValues(operator) || (operator instanceof Slice && operator.start === 0 && operator.end > 0);
}

export function membershipOf(node: SubqueryNode): Membership | undefined {
  const { form, plan, nullsMatch } = node.subquery;
  const { values, sources } = operandsOf(node);
  // Either is computed once anyway, and then answers each row at once.
  if (sources.length === 0 && (form === 'exists' || (nullsMatch && node.nullable))) return undefined;
  const found =
    sources.length === 0
      ? { rows: plan, conditions: [], above: [] }
      : correlatedRows(plan, form === 'exists' ? keepsAnyRow : keepsValues);
  if (!found || !values.every(({ type }) => isOrderable(type))) return undefined;
  const listed = values.map((_, position) => restatedBeneath(reference(plan.output[position]), found.above));
  // As a key, it would be computed for rows that no outer row asks for.
  if (listed.some((column) => mayFail(column) || sizeOf(column) > MAX_INLINED_SIZE)) return undefined;
  const { rows, columns } = apart(found.rows, [...found.conditions, ...listed]);
  const matches = values.map((value, position) => {
    const equality = equalTo(value, withDefinitions(listed[position], columns));
    return nullsMatch && node.nullable ? anyOf([equality, nullTest(equality, true)]) : equality;
  });
  return {
    right: rows,
    conditions: [...found.conditions.map((condition) => restatedOutside(condition, sources, columns)), ...matches],
  };
}
