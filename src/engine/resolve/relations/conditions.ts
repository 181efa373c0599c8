import { AnalysisException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { hasAggregate, hasWindow } from '../../expressions/tree.js';

export function checkCondition(condition: Node): Node {
  const { sql, type } = condition;
  if (hasWindow(condition)) {
    throw new AnalysisException('WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE', `Cannot filter on "${sql}". Select it first.`);
  }
  if (hasAggregate(condition)) {
    throw new AnalysisException('INVALID_WHERE_CONDITION', `Cannot filter on the aggregate in "${sql}".`);
  }
  if (type.kind !== 'boolean')
    throw mismatch('FILTER_NOT_BOOLEAN', sql, `a filter is BOOLEAN, not ${sqlTypeName(type)}`);
  return condition;
}
