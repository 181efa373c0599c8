import type { DataType, Field } from '../../core/data-type.js';
import type { FormatOptions } from '../../formats/options.js';
import { mergeFields, TypeMismatch } from '../../formats/parquet/evolve.js';
import type { ParquetFile } from '../../formats/parquet/reader.js';
import { ParquetEncoder, type Compression } from '../../formats/parquet/writer.js';
import { sameName, type Settings } from '../expressions/settings.js';
import { readFailure, type DataFile } from './data-file.js';
import { distinctValues } from './distinct-values.js';
import { requireFiles, type FileFormat, type FileReader, type FileWriter, type ReadRequest } from './file-format.js';
import { codecOf } from './line-writer.js';
import { node } from './node-modules.js';
import { ColumnsAhead } from './parquet-ahead.js';
import { openParquet } from './parquet-file.js';

function open(file: DataFile): ParquetFile {
  try {
    return openParquet(file.path);
  } catch (error) {
    throw readFailure(file, error, 'CANNOT_READ_FILE_FOOTER');
  }
}

function openReader(request: ReadRequest): FileReader {
  const { options, settings } = request;
  options.allowOnly({ datetimeRebaseMode: ['corrected'], int96RebaseMode: ['corrected'], binaryAsString: ['false'] });
  const matches = (left: string, right: string): boolean => sameName(left, right, settings);

  function inferFields(): readonly Field[] {
    requireFiles(request, 'Parquet');
    const files = request.files
      .filter((file) => file.size > 0)
      .sort((left, right) => (left.path < right.path ? -1 : 1));
    const consulted = options.boolean('mergeSchema', false) ? files : files.slice(0, 1);
    return consulted.reduce<Field[]>(
      (fields, file) => mergeFields(fields, open(file).fields(), { sameName: matches }),
      [],
    );
  }

  const fields = request.schema ?? inferFields();
  return {
    fields,
    statistics: (file) => open(file).statistics(matches),
    *read(file, columns, maxRows, { isWanted, threads }) {
      const parquet = open(file);
      const read = { fields: columns.map((position) => fields[position]), maxRows, sameName: matches, isWanted };
      const ahead = maxRows === Infinity ? new ColumnsAhead(parquet, file.path, read, settings, threads) : undefined;
      try {
        yield* parquet.read({ ...read, decoded: (field, group) => ahead?.decoded(field, group) });
      } catch (error) {
        throw error instanceof TypeMismatch ? readFailure(file, error, 'PARQUET_COLUMN_DATA_TYPE_MISMATCH') : error;
      } finally {
        ahead?.close();
      }
    },
  };
}

const COMPRESSIONS: Readonly<Record<string, Compression & { readonly extension: string }>> = {
  snappy: { codec: 'SNAPPY', extension: '.snappy.parquet' },
  gzip: { codec: 'GZIP', extension: '.gz.parquet', compress: (page) => node('zlib').gzipSync(page) },
  none: { codec: 'UNCOMPRESSED', extension: '.parquet' },
};

function openWriter(fields: readonly Field[], options: FormatOptions, settings: Settings): FileWriter {
  const fallback =
    options.get('parquet.compression') ?? settings.get('spark.sql.parquet.compression.codec') ?? 'snappy';
  const others = ['brotli', 'lz4', 'lz4_raw', 'lzo', 'zstd'];
  const compression =
    COMPRESSIONS[codecOf(options.withDefaults({ compression: fallback }), Object.keys(COMPRESSIONS), others)];
  return { extension: compression.extension, newFile: () => new ParquetEncoder(fields, compression, distinctValues) };
}

function holds(type: DataType): boolean {
  if (type.kind === 'array') return holds(type.element);
  if (type.kind === 'map') return holds(type.key) && holds(type.value);
  if (type.kind === 'struct') return type.fields.length > 0 && type.fields.every((field) => holds(field.type));
  return type.kind !== 'calendar_interval';
}

export const parquetFormat: FileFormat = { name: 'Parquet', holds, openReader, openWriter };
