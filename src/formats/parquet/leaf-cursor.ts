import type { ColumnMetaData, Compressors, PageHeader } from 'hyparquet';
import type { ColumnDecoder, DataPage, DataReader } from 'hyparquet/src/types.js';
import { concatVectors } from '../../core/concat-vectors.js';
import { VOID, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { asDictionary, vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { libraries } from './libraries.js';
import { primitiveOf, storedVector, type Primitive } from './primitives.js';
import type { Place } from './shape.js';

const NO_VALUES = vectorOf(VOID, []);

function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

/** Walks the slots of one leaf column in a row group, decoding a page when it gets there. */
export class LeafCursor {
  private readonly reader: DataReader;
  private readonly decoder: ColumnDecoder;
  private readonly primitive: Primitive;
  private slotsAfterPage: number;
  private dictionary: Vector = NO_VALUES;
  private definitions: readonly number[] = [];
  private repetitions: readonly number[] = [];
  /** The page's own values, or the dictionary that `indexes` point into. */
  private values: Vector = NO_VALUES;
  private indexes: ArrayLike<number> | undefined;
  private slots = 0;
  private slot = 0;
  private valueIndex = 0;

  constructor(
    private readonly leaf: Place,
    private readonly chunk: ColumnMetaData,
    private readonly bytes: Uint8Array,
  ) {
    const { element } = leaf.tree;
    const compressors: Compressors | undefined =
      chunk.codec === 'UNCOMPRESSED' ? undefined : libraries.compressors().compressors;
    this.reader = readerOf(bytes);
    this.decoder = {
      type: chunk.type,
      codec: chunk.codec,
      element,
      schemaPath: leaf.path,
      compressors,
    } as ColumnDecoder;
    this.primitive = primitiveOf(element);
    this.slotsAfterPage = Number(chunk.num_values);
  }

  /** The definition level of the next slot. */
  definition(): number {
    if (this.slot === this.slots) this.nextDataPage();
    return this.definitions.length === 0 ? this.leaf.definition : this.definitions[this.slot];
  }

  /** The repetition level of the next slot; 0 after the last. */
  repetition(): number {
    if (this.slot === this.slots) {
      if (this.slotsAfterPage === 0) return 0;
      this.nextDataPage();
    }
    return this.repetitions[this.slot];
  }

  /** The value in the next slot, which is null unless the leaf is present. */
  next(): Datum {
    const row = this.nextRow();
    return row < 0 ? null : this.values.get(row);
  }

  /** The values in the next slots of a column that is not nested, taken a page at a time. */
  take(type: DataType, length: number): Vector {
    const parts: Vector[] = [];
    for (let left = length; left > 0;) {
      if (this.slot === this.slots) this.nextDataPage();
      const rows = new Int32Array(Math.min(left, this.slots - this.slot));
      for (let i = 0; i < rows.length; i++) rows[i] = this.nextRow();
      parts.push(this.values.take(rows).withType(type));
      left -= rows.length;
    }
    return concatVectors(type, parts);
  }

  /** Where the next slot's value is in `values`, or -1. */
  private nextRow(): number {
    const isPresent = this.definition() === this.leaf.definition;
    this.slot++;
    if (!isPresent) return -1;
    const row = this.indexes ? this.indexes[this.valueIndex++] : this.valueIndex++;
    if (!(row >= 0 && row < this.values.length)) throw new Error('a page has fewer values than it says');
    return row;
  }

  private nextDataPage(): void {
    const { readDataPage, readDataPageV2, decompressPage } = libraries.dataPage();
    const { reader, decoder, chunk } = this;
    for (this.slot = this.slots = 0; this.slots === 0;) {
      const header = libraries.column().parquetHeader(reader);
      if (!(header.compressed_page_size >= 0)) throw new Error('a column ends before its last row');
      const stored = this.bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
      const inflate = (): Uint8Array =>
        decompressPage(stored, header.uncompressed_page_size, chunk.codec, decoder.compressors);
      if (header.dictionary_page_header) {
        const count = header.dictionary_page_header.num_values;
        const entries = libraries
          .plain()
          .readPlain(readerOf(inflate()), chunk.type, count, decoder.element.type_length);
        const values = storedVector(this.primitive, entries);
        this.dictionary = values.type.kind === 'string' ? asDictionary(values) : values;
      } else if (header.data_page_header) {
        this.startPage(readDataPage(inflate(), header.data_page_header, decoder), header.data_page_header);
      } else if (header.data_page_header_v2) {
        this.startPage(readDataPageV2(stored, header, decoder), header.data_page_header_v2);
      }
    }
  }

  private startPage(
    page: DataPage,
    header: Pick<Required<PageHeader>['data_page_header'], 'encoding' | 'num_values'>,
  ): void {
    this.definitions = page.definitionLevels ?? [];
    this.repetitions = page.repetitionLevels;
    this.indexes = header.encoding.endsWith('_DICTIONARY') ? (page.dataPage as ArrayLike<number>) : undefined;
    this.values = this.indexes ? this.dictionary : storedVector(this.primitive, page.dataPage);
    this.valueIndex = 0;
    this.slots = header.num_values;
    this.slotsAfterPage -= header.num_values;
  }
}
