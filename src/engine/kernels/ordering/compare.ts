import { isFloating, type DataType } from '../../../core/data-type.js';
import { hexOf } from '../../../core/datum-text.js';
import type { Datum, MapDatum } from '../../../core/datum.js';

export type Comparator = (left: Datum, right: Datum) => number;

/** NaN is the largest value and equals itself; -0.0 equals 0.0. */
export function compareDoubles(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : Number(left !== left) - Number(right !== right);
}

/** By code point, as Spark's UTF-8 bytes order them. JavaScript's `<` puts U+10000 and up before U+E000. */
export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  const length = Math.min(left.length, right.length);
  for (let i = 0; i < length; i++) {
    if (left.charCodeAt(i) !== right.charCodeAt(i)) {
      return (left.codePointAt(i) as number) - (right.codePointAt(i) as number);
    }
  }
  return left.length - right.length;
}

function comparePrimitives(left: Datum, right: Datum): number {
  return (left as number) < (right as number) ? -1 : (left as number) > (right as number) ? 1 : 0;
}

function compareLists(comparatorAt: (position: number) => Comparator): Comparator {
  return (left, right) => {
    const [first, second] = [left as ArrayLike<Datum>, right as ArrayLike<Datum>];
    for (let i = 0; i < first.length && i < second.length; i++) {
      const [a, b] = [first[i], second[i]];
      const order = a === null || b === null ? Number(b === null) - Number(a === null) : comparatorAt(i)(a, b);
      if (order !== 0) return order;
    }
    return first.length - second.length;
  };
}

/** Spark's order for two values that are not null. Nulls nested in them come first. */
export function comparatorFor(type: DataType): Comparator {
  if (isFloating(type)) return compareDoubles as Comparator;
  if (type.kind === 'string') return compareStrings as Comparator;
  if (type.kind === 'binary' || type.kind === 'calendar_interval') return compareLists(() => comparePrimitives);
  if (type.kind === 'array') {
    const element = comparatorFor(type.element);
    return compareLists(() => element);
  }
  if (type.kind !== 'struct') return comparePrimitives;
  const fields = type.fields.map((field) => comparatorFor(field.type));
  return compareLists((position) => fields[position]);
}

/** A `Map` key that is the same for values of one type which Spark groups together. */
export function equalityKey(value: Datum): unknown {
  return typeof value === 'object' && value !== null ? nestedKey(value) : value;
}

function nestedKey(value: Datum): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Uint8Array) return `x${hexOf(value)}`;
  if (Array.isArray(value)) return `[${value.map(nestedKey).join()}]`;
  const { keys, values } = value as MapDatum;
  const entries = keys.map((key, i) => `${nestedKey(key)}:${nestedKey(values[i])}`);
  return `{${entries.sort().join()}}`;
}
