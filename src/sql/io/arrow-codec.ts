import { NotSupportedError } from '../../core/errors.js';
import type { Table } from '../../core/table.js';

function refuse(): never {
  throw new NotSupportedError('Outside Node, Arrow');
}

/** Arrow's IPC format. The entry point fills this in, as the API layer knows no file format. */
export const arrowCodec: { encode: (table: Table) => Uint8Array; decode: (bytes: Uint8Array) => Table } = {
  encode: refuse,
  decode: refuse,
};
