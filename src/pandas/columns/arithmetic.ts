/** Python's arithmetic and bitwise operators on columns. Unlike Spark's own, they never fail on a zero divisor. */
import { isFloating, isIntegral, isNumeric, isTimestamp, LONG, type DataType } from '../../core/data-type.js';
import { PythonTypeError } from '../../core/errors.js';
import { simpleString } from '../../core/type-names.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { Flavor } from '../model/internal-frame.js';
import { castTo, type Typed } from './conditions.js';

export type ArithmeticOperator = 'add' | 'sub' | 'mul' | 'truediv' | 'floordiv' | 'mod' | 'pow';
export type LogicalOperator = 'and' | 'or' | 'xor';

type Formula = (left: Column, right: Column) => Column;

/** What dividing by zero gives; null for 0 / 0. */
function signedInfinity(dividend: Column): Column {
  return F.when(dividend.lt(0), -Infinity).when(dividend.gt(0), Infinity);
}

const SPARK_FORMULAS: Readonly<Record<ArithmeticOperator, Formula>> = {
  add: (left, right) => left.plus(right),
  sub: (left, right) => left.minus(right),
  mul: (left, right) => left.multiply(right),
  truediv: (left, right) => F.when(right.equalTo(0), signedInfinity(left).otherwise(NaN)).otherwise(left.divide(right)),
  floordiv: (left, right) => F.when(right.equalTo(0), signedInfinity(left)).otherwise(F.floor(left.divide(right))),
  mod: (left, right) => F.when(right.notEqual(0), left.mod(right).plus(right).mod(right)),
  pow: (left, right) => F.when(left.equalTo(1), left).when(right.equalTo(0), 1).otherwise(left.pow(right)),
};

const PANDAS_FORMULAS: Readonly<Record<ArithmeticOperator, Formula>> = {
  ...SPARK_FORMULAS,
  truediv: (left, right) => F.when(right.equalTo(0), signedInfinity(left)).otherwise(left.divide(right)),
  mod: (left, right) =>
    F.when(right.gt(0), F.pmod(left, right)).when(right.lt(0), F.pmod(left.negate(), right.negate()).negate()),
};

function refusal(operator: string, ...operands: Typed[]): PythonTypeError {
  return new PythonTypeError(
    `${operator} can not be applied to ${operands.map(({ type }) => simpleString(type)).join(' and ')}.`,
  );
}

function isBoolean({ type }: Typed): boolean {
  return type.kind === 'boolean';
}

/** A boolean counts as 0 or 1, in the type of the number beside it. */
export function asNumberBeside(operand: Typed, other: Typed): Typed {
  if (!isBoolean(operand) || !isNumeric(other.type)) return operand;
  const type = isIntegral(other.type) ? LONG : other.type;
  return { column: castTo(operand.column, type), type };
}

function numericResult(operator: ArithmeticOperator, left: Typed, right: Typed, flavor: Flavor): Column {
  const result = (flavor === 'spark' ? SPARK_FORMULAS : PANDAS_FORMULAS)[operator](left.column, right.column);
  if (flavor === 'spark' || !isIntegral(left.type) || !isIntegral(right.type)) return result;
  if (operator === 'floordiv') return result.cast('long');
  if (operator !== 'pow') return result;
  const failure = F.raise_error('Integers to negative integer powers are not allowed.');
  return F.when(right.column.lt(0).and(left.column.isNotNull()), failure).otherwise(result.cast('long'));
}

/** Spark subtracts dates to days and timestamps to seconds, where pandas gives a timedelta. */
function temporalResult(operator: ArithmeticOperator, left: Typed, right: Typed, flavor: Flavor): Column | undefined {
  const isDuration = ({ type }: Typed): boolean => type.kind === 'day_time_interval';
  const areTimestamps = isTimestamp(left.type) && isTimestamp(right.type);
  const areDates = left.type.kind === 'date' && right.type.kind === 'date';
  if (operator === 'sub' && flavor === 'spark') {
    if (areTimestamps)
      return left.column.cast('timestamp').cast('long').minus(right.column.cast('timestamp').cast('long'));
    if (areDates) return F.datediff(left.column, right.column).cast('long');
  }
  const isShift = isDuration(right) && (isDuration(left) || (flavor === 'pandas' && isTimestamp(left.type)));
  if (operator === 'sub' && (isShift || areTimestamps || areDates)) return left.column.minus(right.column);
  return operator === 'add' && isShift ? left.column.plus(right.column) : undefined;
}

function textResult(operator: ArithmeticOperator, left: Typed, right: Typed): Column | undefined {
  const [text, other] = left.type.kind === 'string' ? [left, right] : [right, left];
  if (text.type.kind !== 'string') return undefined;
  if (operator === 'add' && other.type.kind === 'string') return F.concat(left.column, right.column);
  return operator === 'mul' && isIntegral(other.type) ? F.repeat(text.column, other.column.cast('int')) : undefined;
}

/** `own` is the type of the Series whose method was called. A float32 one keeps its type. */
export function arithmetic(
  operator: ArithmeticOperator,
  left: Typed,
  right: Typed,
  own: DataType,
  flavor: Flavor,
): Column {
  if (isBoolean(left) && isBoolean(right) && (operator === 'add' || operator === 'mul')) {
    return logical(operator === 'add' ? 'or' : 'and', left, right);
  }
  const [first, second] = [asNumberBeside(left, right), asNumberBeside(right, left)];
  if (isNumeric(first.type) && isNumeric(second.type)) {
    const result = numericResult(operator, first, second, flavor);
    return isFloating(own) && operator !== 'pow' ? castTo(result, own) : result;
  }
  const result = textResult(operator, left, right) ?? temporalResult(operator, left, right, flavor);
  if (!result) throw refusal(operator, left, right);
  return result;
}

/** A missing boolean makes the result false. */
export function logical(operator: LogicalOperator, left: Typed, right: Typed): Column {
  if (operator === 'xor' && isIntegral(left.type) && isIntegral(right.type))
    return left.column.bitwiseXOR(right.column);
  if (!isBoolean(left) || !isBoolean(right)) throw refusal(operator, left, right);
  const [first, second] = [left.column, right.column];
  if (operator === 'or') return F.coalesce(F.when(first, true).when(first.not(), second), F.lit(false));
  return F.coalesce(operator === 'and' ? first.and(second) : first.notEqual(second), F.lit(false));
}

export function negated(operand: Typed): Column {
  if (isBoolean(operand)) return operand.column.not();
  if (!isNumeric(operand.type)) throw refusal('Unary -', operand);
  return operand.column.negate();
}

export function inverted(operand: Typed): Column {
  if (isBoolean(operand)) return operand.column.not();
  if (!isIntegral(operand.type)) throw refusal('Unary ~', operand);
  return F.bitwise_not(operand.column);
}

export function absolute(operand: Typed): Column {
  if (isBoolean(operand)) return operand.column;
  if (!isNumeric(operand.type)) throw refusal('abs()', operand);
  return F.abs(operand.column);
}
