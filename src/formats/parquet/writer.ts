import type { CompressionCodec } from 'hyparquet';
import type { ByteWriter, ColumnSource, ParquetWriter } from 'hyparquet-writer';
import { asNullable, isFloating, isNested, structType, type Field } from '../../core/data-type.js';
import { concatTables, type Table } from '../../core/table.js';
import { typeJson } from '../../core/type-json.js';
import type { Vector } from '../../core/vector.js';
import { flatColumn, writeFlatChunk, type DistinctValues } from './flat-chunk.js';
import { libraries } from './libraries.js';
import { SPARK_SCHEMA_KEY } from './spark-schema.js';
import { parquetSchemaOf, storerFor } from './written-schema.js';

const ROWS_PER_GROUP = 1 << 17;

export interface Compression {
  readonly codec: CompressionCodec;
  /** Left out for Snappy, which the library has. */
  readonly compress?: (page: Uint8Array) => Uint8Array;
}

function holdsNegativeZero(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return Object.is(value, -0);
  return Object.values(value).some(holdsNegativeZero);
}

function columnSource({ name, type }: Field, vector: Vector): ColumnSource {
  const values = vector.toArray();
  const data = values.map(storerFor(type));
  // Parquet's bounds leave NaN out, but in Spark it is the largest number: a filter would skip rows that match.
  const statistics = !isNested(type) && !(isFloating(type) && data.includes(NaN));
  // The library's dictionaries take -0 for 0.
  return { name, data, statistics, encoding: values.some(holdsNegativeZero) ? 'PLAIN' : undefined };
}

/** Turns rows into the bytes of one Parquet file, a row group at a time. */
export class ParquetEncoder {
  private readonly output: ByteWriter;
  private readonly writer: ParquetWriter;
  private pending: Table[] = [];
  private pendingRows = 0;

  constructor(
    private readonly fields: readonly Field[],
    { codec, compress }: Compression,
    /** Finds the values for a dictionary. */
    private readonly distinct: (column: Vector) => DistinctValues | undefined = () => undefined,
  ) {
    const library = libraries.writer();
    this.output = new library.ByteWriter();
    this.writer = new library.ParquetWriter({
      writer: this.output,
      schema: parquetSchemaOf(fields),
      codec,
      compressors: compress && { [codec]: compress },
      kvMetadata: [{ key: SPARK_SCHEMA_KEY, value: JSON.stringify(typeJson(asNullable(structType(fields)))) }],
    });
  }

  add(rows: Table): Uint8Array {
    this.pending.push(rows);
    this.pendingRows += rows.length;
    if (this.pendingRows >= ROWS_PER_GROUP) this.writeGroup();
    return this.takeBytes();
  }

  finish(): Uint8Array {
    if (this.pendingRows > 0) this.writeGroup();
    void this.writer.finish();
    return this.takeBytes();
  }

  private writeGroup(): void {
    const { columns, length } = concatTables(this.fields, this.pending);
    [this.pending, this.pendingRows] = [[], 0];
    const { writer, output } = this;
    const { codec, compressors } = writer;
    const start = output.offset;
    // The library adds a row group for each column that it writes, and those become parts of this one.
    const [groupCount, rowCount] = [writer.row_groups.length, writer.num_rows];
    const chunks = this.fields.flatMap((field, position) => {
      const flat = flatColumn(columns[position], parquetSchemaOf([field])[1], this.distinct);
      if (flat) return writeFlatChunk(output, flat, codec, compressors[codec] ?? ((page) => page));
      void writer.write({ columnData: [columnSource(field, columns[position])], rowGroupSize: length });
      return writer.row_groups.splice(groupCount)[0].columns;
    });
    writer.num_rows = rowCount + BigInt(length);
    writer.row_groups.push({
      columns: chunks,
      num_rows: BigInt(length),
      total_byte_size: chunks.reduce((total, chunk) => total + (chunk.meta_data?.total_uncompressed_size ?? 0n), 0n),
      total_compressed_size: BigInt(output.offset - start),
    });
  }

  private takeBytes(): Uint8Array {
    const bytes = this.output.getBytes().slice();
    this.output.index = 0;
    return bytes;
  }
}
