import type { ColumnMetaData, Compressors, PageHeader } from 'hyparquet';
import type { ColumnDecoder, DataPage, DataReader } from 'hyparquet/src/types.js';
import type { Datum } from '../../core/datum.js';
import { libraries } from './libraries.js';
import { primitiveOf } from './primitives.js';
import type { Place } from './shape.js';

function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

/** Walks the slots of one leaf column in a row group, decoding a page when it gets there. */
export class LeafCursor {
  private readonly reader: DataReader;
  private readonly decoder: ColumnDecoder;
  private readonly convert: ((stored: never) => Datum) | undefined;
  private slotsAfterPage: number;
  private dictionary: ArrayLike<Datum> = [];
  private definitions: readonly number[] = [];
  private repetitions: readonly number[] = [];
  private values: ArrayLike<Datum> = [];
  private isIndexed = false;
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
    this.convert = primitiveOf(element).convert;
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
    const isPresent = this.definition() === this.leaf.definition;
    this.slot++;
    if (!isPresent) return null;
    const stored = this.values[this.valueIndex++];
    const value = this.isIndexed ? this.dictionary[stored as number] : stored;
    if (value === undefined) throw new Error('a page has fewer values than it says');
    return value;
  }

  private converted(stored: ArrayLike<unknown>): ArrayLike<Datum> {
    const { convert } = this;
    if (!convert) return stored as ArrayLike<Datum>;
    const values = new Array<Datum>(stored.length);
    for (let i = 0; i < values.length; i++) values[i] = convert(stored[i] as never);
    return values;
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
        this.dictionary = this.converted(entries);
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
    this.isIndexed = header.encoding.endsWith('_DICTIONARY');
    this.values = this.isIndexed ? page.dataPage : this.converted(page.dataPage);
    this.valueIndex = 0;
    this.slots = header.num_values;
    this.slotsAfterPage -= header.num_values;
  }
}
