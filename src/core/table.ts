import type { Field } from './data-type.js';
import { concatVectors } from './concat-vectors.js';
import type { Vector } from './vector.js';

/** Named columns of equal length: what goes into an engine and what comes out. */
export interface Table {
  readonly fields: readonly Field[];
  readonly columns: readonly Vector[];
  readonly length: number;
  /** Arrays of a result that nothing else refers to, so that `to_numpy()` can hand one over instead of copying it. */
  readonly unshared?: WeakSet<Float64Array>;
}

export function concatTables(fields: readonly Field[], parts: readonly Table[]): Table {
  return {
    fields,
    columns: fields.map((field, position) =>
      concatVectors(
        field.type,
        parts.map((part) => part.columns[position]),
      ),
    ),
    length: parts.reduce((total, part) => total + part.length, 0),
  };
}

export function sliceTable(table: Table, start: number, end: number): Table {
  return {
    fields: table.fields,
    columns: table.columns.map((column) => column.slice(start, end)),
    length: end - start,
  };
}
