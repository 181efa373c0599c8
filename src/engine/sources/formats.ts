import { NotSupportedError } from '../../core/errors.js';
import { csvFormat } from './csv/format.js';
import type { FileFormat } from './file-format.js';
import { jsonFormat } from './json-format.js';
import { parquetFormat } from './parquet-format.js';
import { textFormat } from './text-format.js';

const FORMATS: ReadonlyMap<string, FileFormat> = new Map([
  ['csv', csvFormat],
  ['json', jsonFormat],
  ['parquet', parquetFormat],
  ['text', textFormat],
  ['com.databricks.spark.csv', csvFormat],
]);

export function formatNamed(name: string): FileFormat {
  const format = FORMATS.get(name.toLowerCase().replace(/^org\.apache\.spark\.sql\./, ''));
  if (format) return format;
  throw new NotSupportedError(`The format ${name}`);
}
