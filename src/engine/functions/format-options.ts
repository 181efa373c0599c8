import { FormatOptions } from '../../formats/options.js';
import type { Settings } from '../expressions/settings.js';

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

export function optionsUnder(given: Readonly<Record<string, string>>, settings: Settings): FormatOptions {
  const defaults: Record<string, string> = { timeZone: settings.zone.id };
  for (const [option, key] of Object.entries(DEFAULTS_FROM_SETTINGS)) {
    const value = settings.get(key);
    if (value !== undefined) defaults[option] = value;
  }
  return new FormatOptions(given).withDefaults(defaults);
}
