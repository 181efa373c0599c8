import type { ColumnMetaData, FileMetaData, RowGroup, SchemaTree } from 'hyparquet';
import { structType, type Field, type StructType } from '../../core/data-type.js';
import { decodeUtf8 } from '../../core/datum-text.js';
import type { Table } from '../../core/table.js';
import { buildVector } from '../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../core/vector.js';
import { valueReader } from './assemble.js';
import { adapterFor, unchanged, type Evolution } from './evolve.js';
import { LeafCursor } from './leaf-cursor.js';
import { libraries } from './libraries.js';
import { columnShapes, leavesOf, nameOf, typeOf, type Place, type Shape } from './shape.js';
import { refined, SPARK_SCHEMA_KEY } from './spark-schema.js';

const ROWS_PER_BATCH = 1 << 17;
const TRAILER_BYTES = 8;

/** Gives `length` bytes of the file from `start`, in a buffer of their own. */
export type ReadBytes = (start: number, length: number) => Uint8Array;

function readFooter(size: number, readBytes: ReadBytes): FileMetaData {
  const trailer = readBytes(Math.max(0, size - TRAILER_BYTES), Math.min(size, TRAILER_BYTES));
  if (decodeUtf8(trailer.subarray(4)) !== 'PAR1') throw new Error('it is not a Parquet file, or it is cut short.');
  const length = Math.min(size, new DataView(trailer.buffer).getUint32(0, true) + TRAILER_BYTES);
  return libraries.metadata().parquetMetadata(readBytes(size - length, length), { geoparquet: false });
}

function chunkStart({ dictionary_page_offset: dictionary, data_page_offset: data }: ColumnMetaData): number {
  return Number(dictionary && dictionary < data ? dictionary : data);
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

  /** Columns are found by name, and one that the file lacks is null. */
  *read(fields: readonly Field[], maxRows: number, sameName: Evolution['sameName']): Iterable<Table> {
    const isLegacy = ['legacyDateTime', 'legacyINT96'].some(
      (key) => this.property(`org.apache.spark.${key}`) !== undefined,
    );
    const hasHybridCalendar = isLegacy || /^[12]\./.test(this.property('org.apache.spark.version') ?? '');
    for (const group of this.footer.row_groups) {
      if (Number(group.num_rows) === 0) continue;
      const readers = fields.map((field) => this.columnReader(field, group, { sameName, hasHybridCalendar }));
      for (let left = Math.min(Number(group.num_rows), maxRows); left > 0; left -= ROWS_PER_BATCH) {
        const length = Math.min(left, ROWS_PER_BATCH);
        yield { fields, length, columns: readers.map((read) => read(length)) };
      }
      if ((maxRows -= Number(group.num_rows)) <= 0) return;
    }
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

  private cursor(leaf: Place, group: RowGroup): LeafCursor {
    const chunk = group.columns[this.chunkPositions.get(leaf.tree) ?? -1]?.meta_data;
    if (!chunk) throw new Error(`the column ${leaf.tree.path.join('.')} is missing or encrypted.`);
    return new LeafCursor(leaf, chunk, this.readBytes(chunkStart(chunk), Number(chunk.total_compressed_size)));
  }
}
