import type { Field } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { SparkException } from '../../../core/errors.js';
import { buildVector, vectorOf } from '../../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../../core/vector.js';
import { corruptColumnName, parseMode } from '../../../formats/malformed.js';
import type { GroupStatistics } from '../../../formats/parquet/reader.js';
import type { ColumnRange } from '../../../formats/parquet/statistics.js';
import { Batch } from '../../expressions/batch.js';
import { idsOf, newAttribute, type Attribute, type Node } from '../../expressions/node.js';
import type { QueryContext } from '../../expressions/query-context.js';
import { sameName } from '../../expressions/settings.js';
import { readingFile, type DataFile } from '../../sources/data-file.js';
import type { FileReader, GroupTest, ReadRequest, Rows } from '../../sources/file-format.js';
import { metadataColumn } from '../../sources/file-metadata.js';
import { partitionValue } from '../../sources/partitions.js';
import { mayHold } from '../../sources/range-test.js';
import { namesText, nodesText } from '../description.js';
import { Source, type Demand, type Reading } from '../operator.js';

/** Where an output column comes from: a position in the reader's fields, or a level of partition folders. */
type Origin = { readonly field: Field } & ({ readonly position: number } | { readonly level: number });

/** A partition column replaces a column of its name in the files; the others go last. */
function originsOf(reader: FileReader, partitions: readonly Field[], { settings }: ReadRequest): Origin[] {
  const origins: Origin[] = reader.fields.map((field, position) => ({ field, position }));
  partitions.forEach((field, level) => {
    const namesake = reader.fields.findIndex(({ name }) => sameName(name, field.name, settings));
    origins[namesake < 0 ? origins.length : namesake] = { field, level };
  });
  return origins;
}

/** What a frame reads, whatever a query makes of it. */
interface FileTable {
  readonly reader: FileReader;
  readonly request: ReadRequest;
  /** One for each output column. */
  readonly origins: readonly Origin[];
}

/** What a query's filters leave to read. */
export interface Pruning {
  readonly files: readonly DataFile[];
  /** The conditions that chose the files. */
  readonly partitionFilters: readonly Node[];
  /** Row groups in which these cannot hold are skipped. Other rows that fail them still come. */
  readonly rangeFilters: readonly Node[];
}

/** Streams the demanded columns of some files. */
export class FileScan extends Source {
  private constructor(
    private readonly table: FileTable,
    output: readonly Attribute[],
    hidden: readonly Attribute[],
    readonly pruning: Pruning,
  ) {
    super(output, undefined, hidden);
  }

  static of(reader: FileReader, partitions: readonly Field[], request: ReadRequest, metadata?: Field): FileScan {
    const origins = originsOf(reader, partitions, request);
    const output = origins.map(({ field }) => newAttribute(field));
    const whole = { files: request.files, partitionFilters: [], rangeFilters: [] };
    return new FileScan({ reader, request, origins }, output, metadata ? [newAttribute(metadata)] : [], whole);
  }

  /** Before any pruning. */
  get files(): readonly DataFile[] {
    return this.table.request.files;
  }

  get partitionColumns(): readonly Attribute[] {
    return this.output.filter((_, position) => 'level' in this.table.origins[position]);
  }

  get hasStatistics(): boolean {
    return this.table.reader.statistics !== undefined;
  }

  statistics(file: DataFile): readonly GroupStatistics[] | undefined {
    return this.table.reader.statistics?.(file);
  }

  pruned(changes: Partial<Pruning>): FileScan {
    return new FileScan(this.table, this.output, this.hidden, { ...this.pruning, ...changes });
  }

  /** A row for each file that is left to read, with the values of its partition columns. */
  partitionRows(): Batch {
    const { files } = this.pruning;
    const columns = this.table.origins.flatMap((origin, position) => {
      if (!('level' in origin)) return [];
      const { id, type } = this.output[position];
      const valueAt = (row: number): Datum =>
        partitionValue(files[row], origin.level, type, this.table.request.settings);
      return [[id, buildVector(type, files.length, valueAt)] as const];
    });
    return new Batch(files.length, new Map(columns));
  }

  describe(): string {
    const { files, partitionFilters, rangeFilters } = this.pruning;
    const parts = [`FileScan ${namesText(this.output)}`, `${files.length} of ${this.files.length} files`];
    if (partitionFilters.length > 0) parts.push(`PartitionFilters: ${nodesText(partitionFilters)}`);
    if (rangeFilters.length > 0) parts.push(`PushedFilters: ${nodesText(rangeFilters)}`);
    return parts.join(', ');
  }

  /** Spark parses only the columns that a query uses, so those decide which records are malformed. */
  override reading({ columns }: Demand): Reading {
    const { reader, request } = this.table;
    const corruptName = corruptColumnName(request.options);
    const shows =
      parseMode(request.options) === 'DROPMALFORMED' || reader.fields.some(({ name }) => name === corruptName);
    return { inputs: [], effect: shows ? this.output.map(({ id }) => Number(columns.has(id))).join('') : undefined };
  }

  *batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    const wanted = new Map(this.output.map(({ id }, position) => [id, this.table.origins[position]]));
    for (const id of wanted.keys()) if (!demand.columns.has(id)) wanted.delete(id);
    const positions = [...wanted.values()].flatMap((origin) => ('position' in origin ? [origin.position] : []));
    const metadata = this.hidden.filter(({ id }) => demand.columns.has(id));
    const faulty = new Set<string>();
    let malformed = 0;
    let length = 0;
    try {
      for (const file of this.pruning.files) {
        if (file.size === 0 || length >= demand.rows) continue;
        const start = length;
        for (const rows of this.readFile(file, positions, demand.rows - length, query)) {
          if (rows.malformed) faulty.add(file.path);
          malformed += rows.malformed ?? 0;
          const facts = metadata.map(
            ({ id, type }) => [id, metadataColumn(type, file, rows.firstRow ?? length - start, rows.length)] as const,
          );
          length += rows.length;
          if (rows.length > 0)
            yield* query.fromFile(
              file.lines ? undefined : file.path,
              this.batchOf(file, rows, wanted).withColumns(facts),
            );
          if (length >= demand.rows) break;
        }
      }
      if (length === 0) {
        const columns = [...this.output, ...metadata].filter(({ id }) => demand.columns.has(id));
        yield new Batch(0, new Map(columns.map(({ id, type }) => [id, vectorOf(type, [])])));
      }
    } finally {
      this.table.request.notices.malformed(faulty.size > 1 ? `${faulty.size} files` : [...faulty].join(), malformed);
    }
  }

  private batchOf(file: DataFile, rows: Rows, wanted: ReadonlyMap<number, Origin>): Batch {
    const columns = new Map<number, Vector>();
    let next = 0;
    for (const [id, origin] of wanted) {
      if ('position' in origin) {
        columns.set(id, rows.columns[next++]);
      } else {
        const { type } = origin.field;
        const value = partitionValue(file, origin.level, type, this.table.request.settings);
        columns.set(id, new ConstantVector(type, value, rows.length));
      }
    }
    return new Batch(rows.length, columns);
  }

  private *readFile(
    file: DataFile,
    positions: readonly number[],
    maxRows: number,
    query: QueryContext,
  ): Iterable<Rows> {
    const partitionIds = idsOf(this.partitionColumns);
    const isWanted: GroupTest = (group) => {
      const rangeOf = ({ id }: Attribute): ColumnRange | undefined => {
        const column = partitionIds.has(id) ? undefined : this.output.find((candidate) => candidate.id === id);
        return column && group.rangeOf(column);
      };
      return this.pruning.rangeFilters.every((condition) => mayHold(condition, rangeOf, query));
    };
    try {
      yield* readingFile(file, this.table.reader.read(file, positions, maxRows, { isWanted, threads: query.threads }));
    } catch (error) {
      const ignoresMissing = this.table.request.options.boolean('ignoreMissingFiles', false);
      const isMissing = error instanceof SparkException && error.condition === 'FAILED_READ_FILE.FILE_NOT_EXIST';
      if (!(isMissing && ignoresMissing)) throw error;
    }
  }
}
