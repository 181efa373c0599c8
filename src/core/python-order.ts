/** Python's `<`, for the elements of an RDD and for ported code. */
import { Decimal, rescale } from './decimal.js';
import { PythonTypeError } from './errors.js';
import { exactDecimal } from './exact-decimal.js';
import { Float } from './float.js';
import { asTimestamp, pythonTypeName } from './python-repr.js';
import { Row } from './row.js';
import { CalendarDate, Duration } from './temporal-values.js';

type Ordered = number | bigint | string;

/** A member of a ported `IntEnum`. */
function standsForInt(value: unknown): value is { __index__(): number | bigint } {
  return typeof value === 'object' && value !== null && '__index__' in value;
}

/** An int, a float or a bool as JavaScript's number or bigint. */
export function plainNumber(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (standsForInt(value)) return value.__index__();
  return typeof value === 'boolean' || value instanceof Float ? Number(value) : undefined;
}

/** The items of a list, a tuple or a row. */
export function asSequence(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  return value instanceof Row ? [...value] : undefined;
}

function numberKeys(left: number | bigint | Decimal, right: number | bigint | Decimal): [Ordered, Ordered] {
  if (!(left instanceof Decimal) && !(right instanceof Decimal)) return [left, right];
  // Any decimal stands to an infinity or NaN as 0 does.
  if (typeof left === 'number' && !Number.isFinite(left)) return [left, 0];
  if (typeof right === 'number' && !Number.isFinite(right)) return [0, right];
  const [first, second] = [left, right].map((value) => {
    if (value instanceof Decimal) return value;
    return typeof value === 'bigint' ? new Decimal(value) : exactDecimal(value);
  });
  const scale = Math.max(first.scale, second.scale);
  return [rescale(first.unscaled, first.scale, scale), rescale(second.unscaled, second.scale, scale)];
}

/** Two values that JavaScript orders as Python orders these, if they are single values that Python can compare. */
export function orderKeys(left: unknown, right: unknown): [Ordered, Ordered] | undefined {
  if (typeof left === 'string' && typeof right === 'string') return [left, right];
  const first = left instanceof Decimal ? left : plainNumber(left);
  const second = right instanceof Decimal ? right : plainNumber(right);
  if (first !== undefined && second !== undefined) return numberKeys(first, second);
  if (left instanceof Duration && right instanceof Duration) return [left.micros, right.micros];
  if (!(left instanceof Date) || !(right instanceof Date)) return undefined;
  const areAlike = left instanceof CalendarDate === right instanceof CalendarDate;
  return areAlike ? [asTimestamp(left).epochMicros, asTimestamp(right).epochMicros] : undefined;
}

/** An object of a ported class. */
function ordersItself(value: unknown): value is { __lt__(other: unknown): unknown } {
  return typeof value === 'object' && value !== null && '__lt__' in value;
}

/** Negative if `left` comes first, and positive if `right` does. */
export function compareValues(left: unknown, right: unknown): number {
  const keys = orderKeys(left, right);
  if (keys) return Number(keys[0] > keys[1]) - Number(keys[0] < keys[1]);
  if (ordersItself(left) && ordersItself(right)) {
    return Number(right.__lt__(left) === true) - Number(left.__lt__(right) === true);
  }
  const [first, second] = [asSequence(left), asSequence(right)];
  if (!first || !second) {
    throw new PythonTypeError(`'<' not supported between '${pythonTypeName(left)}' and '${pythonTypeName(right)}'`);
  }
  for (let i = 0; i < first.length && i < second.length; i++) {
    const order = first[i] === second[i] ? 0 : compareValues(first[i], second[i]);
    if (order !== 0) return order;
  }
  return first.length - second.length;
}
