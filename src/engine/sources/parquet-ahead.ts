/** Has the pool decode the columns of the next row groups while the query works on this one. */
import type { Field } from '../../core/data-type.js';
import { buffersOf, messageOf, vectorFrom, type VectorMessage } from '../../core/vector-message.js';
import type { Vector } from '../../core/vector.js';
import type { ParquetFile, ParquetRead, RowGroupPlace } from '../../formats/parquet/reader.js';
import { sameName, type Settings } from '../expressions/settings.js';
import { readyWorkers, type Job } from '../kernels/threads/pool.js';
import type { Task } from '../kernels/threads/protocol.js';
import { openParquet } from './parquet-file.js';

/** Less than this is decoded before a worker could help. */
const MIN_BYTES = 1 << 20;
/** A column of a longer row group is too much to hold at once, so it is streamed on the main thread. */
const MAX_GROUP_ROWS = 1 << 21;
const JOBS_AHEAD_PER_WORKER = 4;

interface ColumnJob {
  /** The same for the jobs of one reading of one file. */
  readonly reading: string;
  readonly path: string;
  readonly field: Field;
  readonly group: RowGroupPlace;
  readonly caseSensitive: boolean;
}

/** In a worker, the footers that it read last. A join may go back and forth between files. */
const opened = new Map<string, ParquetFile>();
const MAX_OPENED = 4;

export const PARQUET_COLUMN: Task<ColumnJob, VectorMessage[]> = {
  name: 'Parquet column',
  run({ reading, path, field, group, caseSensitive }) {
    const file = opened.get(reading) ?? openParquet(path);
    opened.set(reading, file);
    if (opened.size > MAX_OPENED) opened.delete(opened.keys().next().value as string);
    const batches = Array.from(
      file.column(field, group, (left, right) => sameName(left, right, { caseSensitive })),
      messageOf,
    );
    return [batches, buffersOf(batches)];
  },
};

export class ColumnsAhead {
  /** In the order in which they will be asked for. */
  private readonly waiting: ColumnJob[];
  private readonly submitted: { input: ColumnJob; job: Job<VectorMessage[]> }[] = [];
  private turn = 0;

  constructor(
    file: ParquetFile,
    path: string,
    { fields, sameName: matches, isWanted }: ParquetRead,
    { caseSensitive }: Settings,
    private readonly threads: number,
  ) {
    const reading = crypto.randomUUID();
    const groups = file.groups(matches, isWanted).filter(({ rows }) => rows <= MAX_GROUP_ROWS);
    const chunks = groups.flatMap((group) =>
      fields.map((field) => ({ field, group, bytes: file.flatBytes(field, group, matches) })),
    );
    const isLarge = chunks.reduce((total, { bytes = 0 }) => total + bytes, 0) >= MIN_BYTES;
    const flat = isLarge ? chunks.filter(({ bytes }) => bytes !== undefined) : [];
    this.waiting = flat.map(({ field, group }) => ({ reading, path, field, group, caseSensitive }));
  }

  /** Nothing if the caller has to decode it. */
  decoded(field: Field, { position }: RowGroupPlace): Vector[] | undefined {
    const isIt = (input: ColumnJob | undefined): boolean => input?.field === field && input.group.position === position;
    this.submitMore();
    if (isIt(this.waiting[0])) this.waiting.shift();
    if (!isIt(this.submitted[0]?.input)) return undefined;
    const [{ job }] = this.submitted.splice(0, 1);
    return job.result()?.map((message) => vectorFrom(message, field.type));
  }

  close(): void {
    for (const { job } of this.submitted.splice(0)) job.discard();
  }

  private submitMore(): void {
    const workers = this.waiting.length > 0 ? readyWorkers(this.threads, true) : [];
    for (const input of this.waiting.splice(
      0,
      Math.max(0, JOBS_AHEAD_PER_WORKER * workers.length - this.submitted.length),
    )) {
      this.submitted.push({ input, job: workers[this.turn++ % workers.length].submit(PARQUET_COLUMN, input) });
    }
  }
}
