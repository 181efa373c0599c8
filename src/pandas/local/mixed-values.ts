/**
 * pandas' `object` column of values of several types. It is held as a struct with a field for each type, of which each
 * row fills one. It can be printed, selected from and read out, but not computed on.
 */
import { DOUBLE, isNumeric, STRING, structType, VOID, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { PythonTypeError } from '../../core/errors.js';
import { simpleString } from '../../core/type-names.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { labelText } from '../model/labels.js';
import type { TypedSlot } from '../model/slots.js';

const FIELD_PREFIX = '__mixed__';

export function isMixed(type: DataType): boolean {
  return type.kind === 'struct' && type.fields[0]?.name.startsWith(FIELD_PREFIX) === true;
}

/** Each value as a column of its own type. */
export function unmixed(vector: Vector): Vector[] {
  const { type } = vector;
  if (type.kind !== 'struct' || !isMixed(type)) return vector.toArray().map((value) => vectorOf(type, [value]));
  return vector.toArray().map((fields) => {
    const at = ((fields ?? []) as Datum[]).findIndex((field) => field !== null);
    return at < 0 ? vectorOf(VOID, [null]) : vectorOf(type.fields[at].type, [(fields as Datum[])[at]]);
  });
}

/** The values of several columns as one, each keeping its type. A missing number stays NaN. */
export function mixedColumn(parts: readonly Vector[]): Vector {
  const cells = parts
    .flatMap(unmixed)
    .map((cell) => (isNumeric(cell.type) && cell.get(0) === null ? vectorOf(DOUBLE, [NaN]) : cell));
  const present = cells.filter((cell) => cell.get(0) !== null);
  if (present.every(({ type }) => type.kind === 'string'))
    return vectorOf(
      STRING,
      cells.map((cell) => cell.get(0)),
    );
  // With its type in each field's name, a union of two such columns cannot convert a value.
  const nameOf = ({ type }: Vector): string => FIELD_PREFIX + simpleString(type);
  const fields = [...new Map(present.map((cell) => [nameOf(cell), cell.type]))].map(([name, type]) => ({
    name,
    type,
    nullable: true,
  }));
  const rows = cells.map((cell) => fields.map(({ name }) => (name === nameOf(cell) ? cell.get(0) : null)));
  return vectorOf(structType(fields), rows);
}

export function checkFitsSpark(slots: readonly TypedSlot[]): void {
  const mixed = slots.find(({ type }) => isMixed(type));
  if (mixed)
    throw new PythonTypeError(
      `The column ${labelText(mixed.label)} holds values of several types, which Spark cannot.`,
    );
}
