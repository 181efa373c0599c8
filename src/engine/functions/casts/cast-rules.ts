/** Which casts Spark's analyser allows, and which of them may give null. */
import {
  isDateOrTimestamp,
  isFloating,
  isIntegral,
  isNested,
  isTimestamp,
  isInterval,
  isNumeric,
} from '../../../core/data-type.js';
import type { DataType } from '../../../core/data-type.js';
import { sameType } from '../../../core/type-names.js';
import { asDecimalType, numericRank } from './wider-type.js';

export function canCast(from: DataType, to: DataType, ansi: boolean): boolean {
  if (from.kind === 'void' || to.kind === 'string' || sameType(from, to)) return true;
  if (from.kind === 'array' && to.kind === 'array') return canCast(from.element, to.element, ansi);
  if (from.kind === 'map' && to.kind === 'map') {
    return canCast(from.key, to.key, ansi) && canCast(from.value, to.value, ansi);
  }
  if (from.kind === 'struct' && to.kind === 'struct') {
    const { fields } = to;
    return (
      from.fields.length === fields.length && from.fields.every((field, i) => canCast(field.type, fields[i].type, ansi))
    );
  }
  if (from.kind === 'string') return !['array', 'map', 'struct', 'void'].includes(to.kind);
  if (isInterval(from) || isInterval(to)) {
    return from.kind === to.kind || [from, to].some((type) => isIntegral(type) || type.kind === 'decimal');
  }
  if (isDateOrTimestamp(from) && isDateOrTimestamp(to)) return true;
  if (isNumeric(from) && (isNumeric(to) || to.kind === 'boolean' || to.kind === 'timestamp')) return true;
  if (isNumeric(to) && (from.kind === 'boolean' || from.kind === 'timestamp')) return true;
  return !ansi && isLegacyCast(from, to);
}

function isLegacyCast(from: DataType, to: DataType): boolean {
  if (from.kind === 'date') return to.kind === 'boolean' || isNumeric(to);
  if (from.kind === 'timestamp') return to.kind === 'boolean';
  return (from.kind === 'boolean' && to.kind === 'timestamp') || (isIntegral(from) && to.kind === 'binary');
}

/** Whether Spark marks the result nullable even for an input that is not. */
export function mayGiveNull(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || sameType(from, to) || to.kind === 'string') return false;
  if (from.kind === 'string') return to.kind !== 'binary';
  if (from.kind === 'timestamp') return isIntegral(to) ? to.kind !== 'long' : to.kind === 'decimal';
  if (isFloating(from) && to.kind === 'timestamp') return true;
  if (from.kind === 'date') return to.kind !== 'timestamp';
  if (to.kind === 'date') return true;
  if (to.kind !== 'decimal') return isIntegral(to) && (isFloating(from) || from.kind === 'decimal');
  if (from.kind === 'boolean') return to.precision - to.scale < 1;
  if (!isIntegral(from) && from.kind !== 'decimal') return true;
  const source = asDecimalType(from);
  const spareDigits = to.precision - to.scale - (source.precision - source.scale);
  return spareDigits < 0 || (spareDigits === 0 && to.scale < source.scale);
}

function holdsEveryNumber(from: DataType, to: DataType): boolean {
  if (from.kind !== 'decimal' && to.kind !== 'decimal') return numericRank(from) < numericRank(to);
  if (isFloating(from) || isFloating(to)) return false;
  const [source, target] = [asDecimalType(from), asDecimalType(to)];
  const spareDigits = target.precision - target.scale - (source.precision - source.scale);
  return target.scale >= source.scale && spareDigits >= (to.kind === 'decimal' ? 0 : 1);
}

/** Spark's up-casts, for which even `try_cast` adds no nulls. */
export function neverFails(from: DataType, to: DataType): boolean {
  if (from.kind === 'array' && to.kind === 'array') return neverFails(from.element, to.element);
  if (from.kind === 'map' && to.kind === 'map') return neverFails(from.key, to.key) && neverFails(from.value, to.value);
  if (from.kind === 'struct' && to.kind === 'struct') {
    return from.fields.every((field, i) => neverFails(field.type, to.fields[i].type));
  }
  if (from.kind === 'void' || sameType(from, to) || (isInterval(from) && from.kind === to.kind)) return true;
  if (to.kind === 'string') return !isNested(from);
  if (isNumeric(from) && isNumeric(to)) return holdsEveryNumber(from, to);
  if (isDateOrTimestamp(from) && isTimestamp(to)) return true;
  return ['string binary', 'long timestamp', 'timestamp long'].includes(`${from.kind} ${to.kind}`);
}

export function canStore(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || sameType(from, to)) return true;
  if (from.kind === 'array' && to.kind === 'array') return canStore(from.element, to.element);
  if (from.kind === 'map' && to.kind === 'map') return canStore(from.key, to.key) && canStore(from.value, to.value);
  if (from.kind === 'struct' && to.kind === 'struct') {
    const targets = to.fields;
    return from.fields.length === targets.length && from.fields.every(({ type }, i) => canStore(type, targets[i].type));
  }
  if (to.kind === 'string') return !isNested(from);
  return (isNumeric(from) && isNumeric(to)) || (isDateOrTimestamp(from) && isDateOrTimestamp(to));
}
