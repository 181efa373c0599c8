/** Tables to and from Arrow's IPC format. Longs, decimals and microseconds lose nothing. */
import type { Field } from '../../core/data-type.js';
import { ValueError } from '../../core/errors.js';
import type { Table } from '../../core/table.js';
import { concatVectors } from '../../core/concat-vectors.js';
import { fromArrowField, toArrowField } from './arrow-types.js';
import { flechette } from './flechette.js';
import { readBatch } from './read-batch.js';
import { writeBatch } from './write-batch.js';

const ROWS_PER_BATCH = 65_536;
const LOSSLESS = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };

/** An IPC stream. Arrow cannot count the rows of a table without columns. */
export function tableToArrow(table: Table): Uint8Array {
  const arrow = flechette();
  const fields = table.fields.map(toArrowField);
  const starts = Array.from({ length: Math.ceil(table.length / ROWS_PER_BATCH) || 1 }, (_, i) => i * ROWS_PER_BATCH);
  const columns = table.columns.map((column, position) => {
    const batches = starts.map((start) => {
      const items = column.slice(start, Math.min(start + ROWS_PER_BATCH, table.length)).toArray();
      return writeBatch(items, table.fields[position].type, fields[position].type);
    });
    return new arrow.Column(batches, fields[position].type);
  });
  const schema = { version: arrow.Version.V5, endianness: arrow.Endianness.Little, fields, metadata: null };
  return arrow.tableToIPC(new arrow.Table(schema, columns), { format: 'stream' }) as Uint8Array;
}

/** Reads an IPC stream or file. `knownFields` say what Arrow's own schema cannot, such as an interval's units. */
export function tableFromArrow(bytes: Uint8Array, knownFields?: readonly Field[]): Table {
  const { schema, children, numRows } = decode(bytes);
  const fields = knownFields ?? schema.fields.map(fromArrowField);
  const columns = fields.map(({ type }, position) =>
    concatVectors(
      type,
      children[position].data.map((batch) => readBatch(batch, type)),
    ),
  );
  return { fields, columns, length: numRows };
}

function decode(bytes: Uint8Array): ReturnType<ReturnType<typeof flechette>['tableFromIPC']> {
  const { tableFromIPC } = flechette();
  try {
    // The library lays typed arrays over the bytes, which must therefore be aligned.
    const table = tableFromIPC(bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes), LOSSLESS);
    if (table.schema.version === undefined) throw new Error('it has no schema');
    return table;
  } catch (error) {
    throw new ValueError(`The data cannot be read as Arrow IPC: ${(error as Error).message}`, { cause: error });
  }
}
