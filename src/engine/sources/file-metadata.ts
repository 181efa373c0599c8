/** `_metadata`, the column that says where a row was read. It shows only where a query names it. */
import { LONG, STRING, structType, TIMESTAMP, type DataType, type Field } from '../../core/data-type.js';
import { buildVector } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { DataFile } from './data-file.js';
import { node } from './node-modules.js';

/** The one hidden column that its bare name reaches. */
export const FILE_METADATA = '_metadata';

const FIELD_TYPES = {
  file_path: STRING,
  file_name: STRING,
  file_size: LONG,
  file_block_start: LONG,
  file_block_length: LONG,
  file_modification_time: TIMESTAMP,
};

export function metadataField(numbersRows: boolean): Field {
  const types = Object.entries({ ...FIELD_TYPES, ...(numbersRows && { row_index: LONG }) });
  const fields = types.map(([name, type]) => ({ name, type, nullable: false }));
  return { name: FILE_METADATA, type: structType(fields), nullable: false };
}

/** For `length` rows of the file, from the row `first` on. */
export function metadataColumn(type: DataType, file: DataFile, first: number, length: number): Vector {
  const { pathname } = node('url').pathToFileURL(file.path);
  const name = pathname.slice(pathname.lastIndexOf('/') + 1);
  const facts = [`file:${pathname}`, name, file.size, 0, file.size, Math.floor(file.modified) * 1000];
  const numbersRows = type.kind === 'struct' && type.fields.length > facts.length;
  return buildVector(type, length, (row) => (numbersRows ? [...facts, first + row] : facts));
}
