import type { ColumnMetaData, FileMetaData, ParquetParsers, RowGroup, SchemaTree } from 'hyparquet';
import { isDateOrTimestamp, structType, type Field, type StructType } from '../../core/data-type.js';
import { decodeUtf8 } from '../../core/datum-text.js';
import type { Table } from '../../core/table.js';
import { sameType } from '../../core/type-names.js';
import { buildVector } from '../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../core/vector.js';
import { valueReader } from './assemble.js';
import { adapterFor, unchanged, type Evolution } from './evolve.js';
import { LeafCursor } from './leaf-cursor.js';
import { libraries } from './libraries.js';
import { columnShapes, leavesOf, nameOf, typeOf, type Place, type Shape } from './shape.js';
import { refined, SPARK_SCHEMA_KEY } from './spark-schema.js';
import { BOUND_PARSERS, rangeOf, type ColumnRange } from './statistics.js';

const ROWS_PER_BATCH = 1 << 17;
const TRAILER_BYTES = 8;

/** Gives `length` bytes of the file from `start`, in a buffer of their own. */
export type ReadBytes = (start: number, length: number) => Uint8Array;

function readFooter(size: number, readBytes: ReadBytes): FileMetaData {
  const trailer = readBytes(Math.max(0, size - TRAILER_BYTES), Math.min(size, TRAILER_BYTES));
  if (decodeUtf8(trailer.subarray(4)) !== 'PAR1') throw new Error('it is not a Parquet file, or it is cut short.');
  const length = Math.min(size, new DataView(trailer.buffer).getUint32(0, true) + TRAILER_BYTES);
  return libraries
    .metadata()
    .parquetMetadata(readBytes(size - length, length), { geoparquet: false, parsers: BOUND_PARSERS as ParquetParsers });
}

function chunkStart({ dictionary_page_offset: dictionary, data_page_offset: data }: ColumnMetaData): number {
  return Number(dictionary && dictionary < data ? dictionary : data);
}

/** The statistics of one row group. */
export interface GroupStatistics {
  readonly rows: number;
  /** Nothing if the file does not say, or holds the column under another type. */
  rangeOf(field: Field): ColumnRange | undefined;
}

export interface ParquetRead {
  /** Found by name. One that the file lacks is null. */
  readonly fields: readonly Field[];
  readonly maxRows: number;
  readonly sameName: Evolution['sameName'];
  /** Whether a row group is to be read. All are if left out. */
  readonly isWanted?: (group: GroupStatistics) => boolean;
  /** What `column` would give, where it has been decoded elsewhere. */
  readonly decoded?: (field: Field, group: RowGroupPlace) => Iterable<Vector> | undefined;
}

export interface RowGroupPlace {
  readonly position: number;
  readonly firstRow: number;
  readonly rows: number;
}

function batchLengths(rows: number): number[] {
  const count = Math.ceil(rows / ROWS_PER_BATCH);
  return Array.from(
    { length: count },
    (_, batch) => Math.floor(((batch + 1) * rows) / count) - Math.floor((batch * rows) / count),
  );
}

export class ParquetFile {
  private readonly footer: FileMetaData;
  private readonly shapes: readonly Shape[];
  /** Where each leaf's chunk is in a row group. */
  private readonly chunkPositions: ReadonlyMap<SchemaTree, number>;

  constructor(
    size: number,
    private readonly readBytes: ReadBytes,
  ) {
    this.footer = readFooter(size, readBytes);
    this.shapes = columnShapes(libraries.metadata().parquetSchema(this.footer));
    this.chunkPositions = new Map(this.shapes.flatMap(({ place }) => leavesOf(place)).map(({ tree }, i) => [tree, i]));
  }

  fields(): readonly Field[] {
    const stored = structType(
      this.shapes.map((shape) => ({ name: nameOf(shape), type: typeOf(shape), nullable: true })),
    );
    return (refined(stored, JSON.parse(this.property(SPARK_SCHEMA_KEY) ?? '""')) as StructType).fields;
  }

  statistics(sameName: Evolution['sameName']): GroupStatistics[] {
    return this.footer.row_groups.map((group) => ({
      rows: Number(group.num_rows),
      rangeOf: ({ name, type }) => {
        const shape = this.shapes.find((candidate) => sameName(nameOf(candidate), name));
        if (shape?.kind !== 'leaf' || !sameType(typeOf(shape), type)) return undefined;
        if (isDateOrTimestamp(type) && this.hasHybridCalendar()) return undefined;
        return rangeOf(this.chunkOf(shape.place, group), type, shape.place.tree.element);
      },
    }));
  }

  /** The row groups that have rows and pass the test. */
  groups(sameName: Evolution['sameName'], isWanted: ParquetRead['isWanted']): RowGroupPlace[] {
    let end = 0;
    return this.statistics(sameName).flatMap((statistics, position) => {
      const { rows } = statistics;
      end += rows;
      return rows === 0 || isWanted?.(statistics) === false ? [] : [{ position, firstRow: end - rows, rows }];
    });
  }

  /** The stored size of a column that is not nested, in one row group. Nothing for any other. */
  flatBytes({ name }: Field, { position }: RowGroupPlace, sameName: Evolution['sameName']): number | undefined {
    const shape = this.shapes.find((candidate) => sameName(nameOf(candidate), name));
    return shape?.kind === 'leaf'
      ? Number(this.chunkOf(shape.place, this.footer.row_groups[position]).total_compressed_size)
      : undefined;
  }

  /** One column of a row group's first `rows`, in batches. */
  *column(field: Field, { position, rows }: RowGroupPlace, sameName: Evolution['sameName']): Iterable<Vector> {
    const read = this.columnReader(field, this.footer.row_groups[position], {
      sameName,
      hasHybridCalendar: this.hasHybridCalendar(),
    });
    for (const length of batchLengths(rows)) yield read(length);
  }

  /** `firstRow` counts the rows of skipped groups too. */
  *read({
    fields,
    maxRows,
    sameName,
    isWanted,
    decoded,
  }: ParquetRead): Iterable<Table & { readonly firstRow: number }> {
    for (const whole of this.groups(sameName, isWanted)) {
      const group = { ...whole, rows: Math.min(whole.rows, maxRows) };
      const columns = fields.map((field) =>
        (decoded?.(field, group) ?? this.column(field, group, sameName))[Symbol.iterator](),
      );
      let { firstRow } = group;
      for (const length of batchLengths(group.rows)) {
        yield { fields, length, firstRow, columns: columns.map((batches) => batches.next().value as Vector) };
        firstRow += length;
      }
      if ((maxRows -= group.rows) <= 0) return;
    }
  }

  private hasHybridCalendar(): boolean {
    const isLegacy = ['legacyDateTime', 'legacyINT96'].some(
      (key) => this.property(`org.apache.spark.${key}`) !== undefined,
    );
    return isLegacy || /^[12]\./.test(this.property('org.apache.spark.version') ?? '');
  }

  private property(key: string): string | undefined {
    const entry = this.footer.key_value_metadata?.find((candidate) => candidate.key === key);
    return entry && (entry.value ?? '');
  }

  private columnReader({ name, type }: Field, group: RowGroup, evolution: Evolution): (length: number) => Vector {
    const shape = this.shapes.find((candidate) => evolution.sameName(nameOf(candidate), name));
    if (!shape) return (length) => new ConstantVector(type, null, length);
    const adapt = adapterFor(typeOf(shape), type, evolution);
    const cursors = new Map(leavesOf(shape.place).map((leaf) => [leaf.tree, this.cursor(leaf, group)]));
    const cursorOf = (leaf: Place): LeafCursor => cursors.get(leaf.tree) as LeafCursor;
    if (shape.kind === 'leaf' && adapt === unchanged) return (length) => cursorOf(shape.place).take(type, length);
    const read = valueReader(shape, cursorOf);
    return (length) => buildVector(type, length, () => adapt(read()));
  }

  private chunkOf(leaf: Place, group: RowGroup): ColumnMetaData {
    const chunk = group.columns[this.chunkPositions.get(leaf.tree) ?? -1]?.meta_data;
    if (!chunk) throw new Error(`the column ${leaf.tree.path.join('.')} is missing or encrypted.`);
    return chunk;
  }

  private cursor(leaf: Place, group: RowGroup): LeafCursor {
    const chunk = this.chunkOf(leaf, group);
    return new LeafCursor(leaf, chunk, this.readBytes(chunkStart(chunk), Number(chunk.total_compressed_size)));
  }
}
