/** Local rows as the Arrow streams that the server takes. */
import { sliceTable, type Table } from '../core/table.js';
import { tableToArrow } from '../formats/arrow/index.js';
import type { Chunk } from './messages.js';
import { uploadFields } from './upload-schema.js';

const CHUNK_ROWS = 100_000;
const CHUNK_BYTES = 16 * 2 ** 20;

let chunksMade = 0;

/** The bytes are in shared memory, so that posting a plan does not copy them. */
export function arrowChunks(table: Table): Chunk[] {
  const renamed = { ...table, fields: uploadFields(table.fields) };
  const chunks = [];
  let rows = CHUNK_ROWS;
  for (let start = 0; start < table.length;) {
    const end = Math.min(start + rows, table.length);
    const bytes = tableToArrow(sliceTable(renamed, start, end));
    if (bytes.length > CHUNK_BYTES && end - start > 1) {
      rows = Math.ceil(((end - start) * CHUNK_BYTES) / bytes.length / 2);
      continue;
    }
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    chunks.push({ key: String(++chunksMade), bytes: shared });
    start = end;
  }
  return chunks;
}
