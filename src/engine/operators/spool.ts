import { ObjectVector } from '../../core/vector.js';
import type { Batch } from '../expressions/batch.js';
import { MAX_ROWS } from '../expressions/limits.js';
import type { QueryContext } from '../expressions/query-context.js';

/** Rows that could be computed again at no great cost are let go once the query holds this many bytes of them. */
const MAX_WAITING_BYTES = 256 * 2 ** 20;

interface Entry {
  readonly batch: Batch;
  readonly file: string | undefined;
}

function bytesOf({ columns, length }: Batch): number {
  let width = 0;
  for (const vector of columns.values()) width += vector instanceof ObjectVector ? 48 : 8;
  return width * length;
}

/** Batches that several readers each go through. They are computed when the foremost reader gets to them. */
export class Spool {
  private entries: Entry[] | undefined = [];
  private upstream: Iterator<Batch> | undefined;
  private outcome: 'done' | { readonly error: unknown } | undefined;
  private bytes = 0;
  private rows = 0;

  constructor(
    private readonly compute: () => Iterable<Batch>,
    private readersLeft: number,
    private readonly isCheapToRepeat: boolean,
    private readonly query: QueryContext,
  ) {
    query.atEnd(() => this.drop()?.return?.());
  }

  *read(): Iterable<Batch> {
    let rowsGiven = 0;
    let own: Iterator<Batch> | undefined;
    try {
      for (let position = 0; this.entries; position++) {
        const entry = this.entries[position] ?? this.pull(this.entries);
        if (!entry) return;
        if (position === this.entries.length - 1 && this.isTooLarge()) own = this.drop();
        rowsGiven += entry.batch.length;
        yield* this.query.fromFile(entry.file, entry.batch);
      }
      if (own) for (let next = own.next(); !next.done; next = own.next()) yield next.value;
      else yield* after(rowsGiven, this.compute());
    } finally {
      own?.return?.();
      if (--this.readersLeft === 0) this.drop()?.return?.();
    }
  }

  private pull(entries: Entry[]): Entry | undefined {
    // A reader may have caught the error, and to the next the failed source would seem merely finished.
    if (typeof this.outcome === 'object') throw this.outcome.error;
    if (this.outcome) return undefined;
    const { query } = this;
    const fileBefore = query.currentFile;
    try {
      query.currentFile = undefined;
      const next = (this.upstream ??= this.compute()[Symbol.iterator]()).next();
      if (next.done) return void (this.outcome = 'done');
      const bytes = bytesOf(next.value);
      this.bytes += bytes;
      this.rows += next.value.length;
      query.memory.waitingBytes += bytes;
      return entries[entries.push({ batch: next.value, file: query.currentFile }) - 1];
    } catch (error) {
      this.outcome = { error };
      throw error;
    } finally {
      query.currentFile = fileBefore;
    }
  }

  private isTooLarge(): boolean {
    if (this.outcome) return false;
    return this.rows > MAX_ROWS || (this.isCheapToRepeat && this.query.memory.waitingBytes > MAX_WAITING_BYTES);
  }

  /** Lets the batches go, so that any other reader computes its own, and gives what would have made the next. */
  private drop(): Iterator<Batch> | undefined {
    const { upstream } = this;
    this.query.memory.waitingBytes -= this.bytes;
    this.bytes = 0;
    this.entries = this.upstream = undefined;
    return upstream;
  }
}

/** The batches without their first rows. */
function* after(count: number, batches: Iterable<Batch>): Iterable<Batch> {
  for (const batch of batches) {
    yield batch.slice(Math.max(count, 0), batch.length);
    count -= batch.length;
  }
}
