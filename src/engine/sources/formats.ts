import { NotSupportedError } from '../../core/errors.js';
import { FormatOptions } from '../../formats/options.js';
import type { Settings } from '../catalog/configuration.js';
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

/** Session settings that are the defaults of options. */
const DEFAULTS_FROM_SETTINGS: Readonly<Record<string, string>> = {
  columnNameOfCorruptRecord: 'spark.sql.columnNameOfCorruptRecord',
  datetimeRebaseMode: 'spark.sql.parquet.datetimeRebaseModeInRead',
  int96RebaseMode: 'spark.sql.parquet.int96RebaseModeInRead',
  binaryAsString: 'spark.sql.parquet.binaryAsString',
  columnPruning: 'spark.sql.csv.parser.columnPruning.enabled',
  ignoreCorruptFiles: 'spark.sql.files.ignoreCorruptFiles',
  ignoreMissingFiles: 'spark.sql.files.ignoreMissingFiles',
  ignoreNullFields: 'spark.sql.jsonGenerator.ignoreNullFields',
  maxRecordsPerFile: 'spark.sql.files.maxRecordsPerFile',
  mergeSchema: 'spark.sql.parquet.mergeSchema',
  timeParserPolicy: 'spark.sql.legacy.timeParserPolicy',
  partitionOverwriteMode: 'spark.sql.sources.partitionOverwriteMode',
};

export function formatNamed(name: string): FileFormat {
  const format = FORMATS.get(name.toLowerCase().replace(/^org\.apache\.spark\.sql\./, ''));
  if (format) return format;
  throw new NotSupportedError(`The format ${name}`);
}

export function optionsUnder(given: Readonly<Record<string, string>>, settings: Settings): FormatOptions {
  const defaults: Record<string, string> = { timeZone: settings.zone.id };
  for (const [option, key] of Object.entries(DEFAULTS_FROM_SETTINGS)) {
    const value = settings.get(key);
    if (value !== undefined) defaults[option] = value;
  }
  return new FormatOptions(given).withDefaults(defaults);
}
