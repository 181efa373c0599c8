import type { ColumnMetaData } from 'hyparquet';
import { concatVectors } from '../../core/concat-vectors.js';
import { VOID, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { filledWith } from '../../core/gather.js';
import { vectorOf } from '../../core/vector-builder.js';
import { DictionaryVector, type Vector } from '../../core/vector.js';
import { PageReader, type Page } from './pages.js';
import type { Place } from './shape.js';

const NO_PAGE: Page = { slots: 0, definitions: [], repetitions: [], values: vectorOf(VOID, []) };

/** Walks the slots of one leaf column in a row group, decoding a page when it gets there. */
export class LeafCursor {
  private readonly pages: PageReader;
  private page = NO_PAGE;
  private slotsAfterPage: number;
  private slot = 0;
  private valueIndex = 0;

  constructor(
    private readonly leaf: Place,
    chunk: ColumnMetaData,
    bytes: Uint8Array,
  ) {
    this.pages = new PageReader(leaf, chunk, bytes);
    this.slotsAfterPage = Number(chunk.num_values);
  }

  /** The definition level of the next slot. */
  definition(): number {
    if (this.slot === this.page.slots) this.nextPage();
    const { definitions } = this.page;
    return definitions.length === 0 ? this.leaf.definition : definitions[this.slot];
  }

  /** The repetition level of the next slot; 0 after the last. */
  repetition(): number {
    if (this.slot === this.page.slots) {
      if (this.slotsAfterPage === 0) return 0;
      this.nextPage();
    }
    return this.page.repetitions[this.slot];
  }

  /** The value in the next slot, which is null unless the leaf is present. */
  next(): Datum {
    const isPresent = this.definition() === this.leaf.definition;
    this.slot++;
    if (!isPresent) return null;
    const { codes, values } = this.page;
    const index = this.passValues(1);
    return values.get(codes ? codes[index] : index);
  }

  /** The values in the next slots of a column that is not nested. */
  take(type: DataType, length: number): Vector {
    const parts: { values: Vector; rows?: Int32Array }[] = [];
    for (let left = length; left > 0;) {
      if (this.slot === this.page.slots) this.nextPage();
      const count = Math.min(left, this.page.slots - this.slot);
      parts.push(this.takeFromPage(count));
      left -= count;
    }
    // Pages of one dictionary are looked up together, which spares joining their values.
    const [{ values }] = parts;
    const lists = parts.flatMap((part) => (part.values === values && part.rows ? [part.rows] : []));
    if (lists.length < parts.length) {
      return concatVectors(
        type,
        parts.map(({ values, rows }) => (rows ? values.take(rows) : values).withType(type)),
      );
    }
    const rows = lists.length === 1 ? lists[0] : filledWith(new Int32Array(length), lists);
    // The rows of a dictionary without repeats are their own codes.
    const isCodes = values instanceof DictionaryVector && values.dictionary.length === values.length;
    return isCodes ? new DictionaryVector(rows, values.dictionary) : values.take(rows).withType(type);
  }

  /** `rows` of `values`, with -1 for null, or else all of them. */
  private takeFromPage(count: number): { values: Vector; rows?: Int32Array } {
    const { definitions, codes, values } = this.page;
    const firstSlot = (this.slot += count) - count;
    if (definitions.length === 0) {
      const first = this.passValues(count);
      return codes
        ? { values, rows: codes.subarray(first, first + count) }
        : { values: values.slice(first, first + count) };
    }
    const rows = new Int32Array(count);
    let index = this.valueIndex;
    for (let i = 0, present = this.leaf.definition; i < count; i++) {
      rows[i] = definitions[firstSlot + i] !== present ? -1 : codes ? codes[index++] : index++;
    }
    this.passValues(index - this.valueIndex);
    return { values, rows };
  }

  /** Moves past this many values, and gives the position of the first. */
  private passValues(count: number): number {
    const { codes, values } = this.page;
    if ((this.valueIndex += count) > (codes ?? values).length) throw new Error('a page has fewer values than it says');
    return this.valueIndex - count;
  }

  private nextPage(): void {
    this.page = this.pages.next();
    this.slot = this.valueIndex = 0;
    this.slotsAfterPage -= this.page.slots;
  }
}
