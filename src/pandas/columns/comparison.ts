/** Python's comparisons on columns. A missing value is unequal to everything. */
import { isDateOrTimestamp, isNumeric, isTimestamp, type DataType } from '../../core/data-type.js';
import type { Scalar } from '../../core/value.js';
import { dtypeOf } from '../../display/pandas/cells.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { isMissing } from '../local/from-arrays.js';
import type { Flavor } from '../model/internal-frame.js';
import { asNumberBeside } from './arithmetic.js';
import { castTo, isAbsent, isNumberLike, withoutNaN, type Typed } from './conditions.js';
import { literal } from './literal.js';

const METHODS = { eq: 'equalTo', ne: 'notEqual', lt: 'lt', le: 'leq', gt: 'gt', ge: 'geq' } as const;

export type ComparisonOperator = keyof typeof METHODS;

function canBeEqual(left: DataType, right: DataType, flavor: Flavor): boolean {
  if (flavor === 'pandas' && isTimestamp(left) && right.kind === 'string') return true;
  const family = (type: DataType): string => (/^(int|float|bool)/.test(dtypeOf(type)) ? 'number' : dtypeOf(type));
  return family(left) === family(right);
}

export function compared(operator: ComparisonOperator, left: Typed, right: Typed, flavor: Flavor): Column {
  const isEquality = operator === 'eq' || operator === 'ne';
  const whereMissing = F.lit(operator === 'ne');
  if (isEquality && !canBeEqual(left.type, right.type, flavor)) return whereMissing;
  const [first, second] = [asNumberBeside(left, right), asNumberBeside(right, left)].map((operand) =>
    flavor === 'pandas' ? withoutNaN(operand) : operand.column,
  );
  return F.coalesce(first[METHODS[operator]](second), whereMissing);
}

/** Whether a value is of a kind that the column could hold. */
export function fitsKind(value: Scalar, type: DataType): boolean {
  const own = literal(value, 'spark').type;
  if (isNumberLike(type)) return isNumberLike(own);
  return isDateOrTimestamp(type) ? isDateOrTimestamp(own) : own.kind === type.kind;
}

export function isAmong(slot: Typed, values: readonly Scalar[], flavor: Flavor): Column {
  const isGapListed = values.some((value) => isMissing(value) && (value === null) !== isNumeric(slot.type));
  const whereMissing = flavor === 'pandas' && isGapListed ? isAbsent(slot) : F.lit(false);
  const choices = values.filter((value) => fitsKind(value, slot.type)).map((value) => F.lit(value));
  if (choices.length === 0) return whereMissing;
  // Spark casts each choice to the column's type, so that 1.5 is found among integers as 1.
  const isCast = flavor === 'spark' || !isNumeric(slot.type);
  return F.coalesce(
    slot.column.isin(isCast ? choices.map((choice) => castTo(choice, slot.type)) : choices),
    whereMissing,
  );
}
