/** Lets other layers hand their own kinds of table to `createDataFrame`. */
import type { Table } from '../../core/table.js';

export const TO_TABLE = Symbol.for('flintframe.toTable');

export interface TableSource {
  [TO_TABLE](): Table;
}

/** Another library's frame, such as Danfo's, which a converter may know. */
export interface ForeignFrame {
  readonly columns: unknown;
  readonly dtypes: unknown;
  readonly values: unknown;
}

/** For objects of other libraries. A converter gives `undefined` for what it does not know. */
export const tableConverters: ((value: unknown) => Table | undefined)[] = [];

export function asTable(value: unknown): Table | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  if (TO_TABLE in value) return (value as TableSource)[TO_TABLE]();
  for (const convert of tableConverters) {
    const table = convert(value);
    if (table) return table;
  }
  return undefined;
}
