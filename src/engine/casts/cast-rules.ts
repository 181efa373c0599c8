/** Which casts Spark's analyser allows, and which of them may give null. */
import { isDateOrTimestamp, isFloating, isIntegral, isInterval, isNumeric } from '../../core/data-type.js';
import type { DataType } from '../../core/data-type.js';
import { sameType } from '../../core/type-names.js';
import { asDecimalType } from './wider-type.js';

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
