/** The pages of a column that is not nested, with no JavaScript value for each cell where it can be avoided. */
import type { ByteWriter, ParquetWriter, SchemaElement } from 'hyparquet-writer';
import type { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { joinBytes } from '../../core/bytes.js';
import { rowsWhere } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { boundsOf, flatValues, plainBytes, type FlatValues } from './flat-values.js';
import { packedRun, repeatedRun } from './hybrid-runs.js';
import { libraries } from './libraries.js';

type PageHeader = Parameters<typeof writePageHeader>[1];
type ColumnChunk = ParquetWriter['row_groups'][number]['columns'][number];

const ROWS_PER_PAGE = 1 << 15;
/** A dictionary pays if each of its values stands for this many rows. */
const MIN_REPEATS = 2;

export interface DistinctValues {
  readonly values: Vector;
  /** Each row's place in `values`. */
  readonly codes: Int32Array;
}

export interface FlatColumn {
  readonly element: SchemaElement;
  readonly length: number;
  readonly valid: Uint8Array | null;
  /** Those that are not null, or the dictionary of those that `codes` point into. */
  readonly values: FlatValues;
  readonly codes?: Int32Array;
}

/** Nothing for a column that only the library writes. */
export function flatColumn(
  column: Vector,
  element: SchemaElement,
  distinct: (column: Vector) => DistinctValues | undefined,
): FlatColumn | undefined {
  if (!element.type) return undefined;
  const valid = column.validity();
  const present = valid ? column.take(rowsWhere(valid)) : column;
  const repeats = distinct(present);
  const dictionary =
    repeats && present.length > 0 && repeats.values.length * MIN_REPEATS <= present.length ? repeats : undefined;
  const values = column.type.kind === 'void' ? undefined : flatValues(dictionary?.values ?? present, element);
  return values && { element, length: column.length, valid, values, codes: dictionary?.codes };
}

function levelBytes(valid: Uint8Array | undefined, count: number): Uint8Array {
  const runs = valid ? packedRun(new Int32Array(valid), 1) : repeatedRun(1, count);
  return joinBytes([new Uint8Array(Uint32Array.of(runs.length).buffer), runs]);
}

export function writeFlatChunk(
  output: ByteWriter,
  { element, length, valid, values, codes }: FlatColumn,
  codec: ParquetWriter['codec'],
  compress: (page: Uint8Array) => Uint8Array,
): ColumnChunk {
  const start = output.offset;
  let savedBytes = 0;
  const writePage = (page: Uint8Array, header: Omit<PageHeader, `${string}_page_size`>): void => {
    const stored = compress(page);
    const sizes = { uncompressed_page_size: page.length, compressed_page_size: stored.length };
    libraries.pageWriter().writePageHeader(output, { ...header, ...sizes });
    output.appendBytes(stored);
    savedBytes += page.length - stored.length;
  };
  if (codes) {
    writePage(plainBytes(values, element), {
      type: 'DICTIONARY_PAGE',
      dictionary_page_header: { num_values: values.length, encoding: 'PLAIN' },
    });
  }
  const dataStart = output.offset;
  const [encoding, width] = [
    codes ? 'RLE_DICTIONARY' : 'PLAIN',
    Math.max(1, 32 - Math.clz32(values.length - 1)),
  ] as const;
  let written = 0;
  for (let row = 0; row < length; row += ROWS_PER_PAGE) {
    const count = Math.min(ROWS_PER_PAGE, length - row);
    const mask = valid?.subarray(row, row + count);
    const [from, to] = [written, (written += mask ? rowsWhere(mask).length : count)];
    const data = codes
      ? [Uint8Array.of(width), packedRun(codes.subarray(from, to), width)]
      : [plainBytes(values.slice(from, to), element)];
    const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
    writePage(joinBytes([levelBytes(mask, count), ...data]), {
      type: 'DATA_PAGE',
      data_page_header: { num_values: count, encoding, ...levels },
    });
  }
  return {
    file_offset: BigInt(start),
    meta_data: {
      type: element.type as NonNullable<SchemaElement['type']>,
      encodings: codes ? ['PLAIN', 'RLE', encoding] : ['PLAIN', 'RLE'],
      path_in_schema: [element.name],
      codec,
      num_values: BigInt(length),
      total_compressed_size: BigInt(output.offset - start),
      total_uncompressed_size: BigInt(output.offset - start + savedBytes),
      data_page_offset: BigInt(dataStart),
      dictionary_page_offset: codes && BigInt(start),
      statistics: { ...boundsOf(values, element), null_count: BigInt(length - written) },
    },
  };
}
