/** The data pages of one column chunk. */
import type { ColumnMetaData, Compressors, PageHeader } from 'hyparquet';
import type { ColumnDecoder, DataPage } from 'hyparquet/src/types.js';
import { VOID } from '../../core/data-type.js';
import { host } from '../../core/host.js';
import { asDictionary, vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { decodeRuns, isAllOnes } from './hybrid-runs.js';
import { libraries } from './libraries.js';
import { plainVector, readerOf } from './plain-values.js';
import { primitiveOf, storedVector, type Primitive } from './primitives.js';
import type { Place } from './shape.js';

export interface Page {
  /** How many slots it has, those of nulls included. */
  readonly slots: number;
  /** Empty if every value is present. */
  readonly definitions: ArrayLike<number>;
  readonly repetitions: ArrayLike<number>;
  /** The values that are present, or the dictionary that `codes` point into. */
  readonly values: Vector;
  readonly codes?: Int32Array;
}

const LEVELS_LENGTH_BYTES = 4;

/** Node has Zstandard built in from version 22.15, and gzip always. Both are several times as fast as JavaScript's. */
function decompressors(): Compressors {
  const zlib = host.load<typeof import('node:zlib') & { zstdDecompressSync?(bytes: Uint8Array): Uint8Array }>(
    'node:zlib',
  );
  const { compressors } = libraries.compressors();
  const plain = ({ buffer, byteOffset, length }: Uint8Array): Uint8Array => new Uint8Array(buffer, byteOffset, length);
  const { zstdDecompressSync: unzstd } = zlib;
  return {
    ...compressors,
    GZIP: (bytes) => plain(zlib.gunzipSync(bytes)),
    ZSTD: unzstd ? (bytes) => plain(unzstd(bytes)) : (host.unzstd ?? compressors.ZSTD),
  };
}

export class PageReader {
  private readonly reader: ReturnType<typeof readerOf>;
  private readonly decoder: ColumnDecoder;
  private readonly primitive: Primitive;
  private dictionary: Vector = vectorOf(VOID, []);

  constructor(
    private readonly leaf: Place,
    { type, codec }: ColumnMetaData,
    private readonly bytes: Uint8Array,
  ) {
    const { element } = leaf.tree;
    const compressors = codec === 'UNCOMPRESSED' ? undefined : decompressors();
    this.reader = readerOf(bytes);
    this.decoder = { type, codec, element, schemaPath: leaf.path, compressors } as ColumnDecoder;
    this.primitive = primitiveOf(element);
  }

  /** The next that has any slot. */
  next(): Page {
    const { reader } = this;
    for (;;) {
      const header = libraries.column().parquetHeader(reader);
      if (!(header.compressed_page_size >= 0)) throw new Error('a column ends before its last row');
      const stored = this.bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
      if (header.dictionary_page_header) {
        const entries = this.plain(
          this.inflated(stored, header.uncompressed_page_size),
          header.dictionary_page_header.num_values,
        );
        this.dictionary = entries.type.kind === 'string' ? asDictionary(entries) : entries;
      } else if ((header.data_page_header ?? header.data_page_header_v2)?.num_values) {
        return this.flatPage(header, stored) ?? this.anyPage(header, stored);
      }
    }
  }

  private inflated(stored: Uint8Array, size: number): Uint8Array {
    if (size === 0) return new Uint8Array();
    return libraries.dataPage().decompressPage(stored, size, this.decoder.codec, this.decoder.compressors);
  }

  private plain(bytes: Uint8Array, count: number): Vector {
    return plainVector(bytes, count, this.decoder.element, this.primitive);
  }

  /** The usual page: of a column that is not nested, and plain or in a dictionary. */
  private flatPage(header: PageHeader, stored: Uint8Array): Page | undefined {
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    const { encoding, num_values: slots } = (first ?? second) as NonNullable<typeof first>;
    const isOptional = this.leaf.definition === 1;
    if (this.leaf.path.length > 2 || this.leaf.repetition > 0 || !/^PLAIN$|_DICTIONARY$/.test(encoding))
      return undefined;
    if (isOptional && first && first.definition_level_encoding !== 'RLE') return undefined;
    let levels: Uint8Array;
    let data: Uint8Array;
    if (second) {
      const levelsEnd = second.repetition_levels_byte_length + second.definition_levels_byte_length;
      levels = stored.subarray(second.repetition_levels_byte_length, levelsEnd);
      data =
        second.is_compressed === false
          ? stored.subarray(levelsEnd)
          : this.inflated(stored.subarray(levelsEnd), size - levelsEnd);
    } else {
      const page = this.inflated(stored, size);
      const levelsEnd = isOptional ? LEVELS_LENGTH_BYTES + readerOf(page).view.getUint32(0, true) : 0;
      [levels, data] = [page.subarray(LEVELS_LENGTH_BYTES, levelsEnd), page.subarray(levelsEnd)];
    }
    const definitions = !isOptional || isAllOnes(levels, slots) ? new Int32Array() : decodeRuns(levels, 1, slots);
    const present = definitions.length === 0 ? slots : sumOf(definitions);
    const page = { slots, definitions: present === slots ? [] : definitions, repetitions: [] };
    if (encoding === 'PLAIN') return { ...page, values: this.plain(data, present) };
    return { ...page, values: this.dictionary, codes: this.checked(decodeRuns(data.subarray(1), data[0], present)) };
  }

  private anyPage(header: PageHeader, stored: Uint8Array): Page {
    const { readDataPage, readDataPageV2 } = libraries.dataPage();
    const { data_page_header: first, data_page_header_v2: second } = header;
    const { encoding, num_values: slots } = (first ?? second) as NonNullable<typeof first>;
    const {
      definitionLevels = [],
      repetitionLevels,
      dataPage,
    }: DataPage = first
      ? readDataPage(this.inflated(stored, header.uncompressed_page_size), first, this.decoder)
      : readDataPageV2(stored, header, this.decoder);
    const page = { slots, definitions: definitionLevels, repetitions: repetitionLevels };
    if (!encoding.endsWith('_DICTIONARY')) return { ...page, values: storedVector(this.primitive, dataPage) };
    return { ...page, values: this.dictionary, codes: this.checked(Int32Array.from(dataPage as ArrayLike<number>)) };
  }

  private checked(codes: Int32Array): Int32Array {
    const last = this.dictionary.length - 1;
    let signs = 0;
    for (let i = 0; i < codes.length; i++) signs |= codes[i] | (last - codes[i]);
    if (signs < 0) throw new Error('a page points past the end of its dictionary');
    return codes;
  }
}

function sumOf(values: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}
