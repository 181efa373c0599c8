/** What the text formats do with a record that does not fit the schema. */
import type { Field } from '../core/data-type.js';
import { AnalysisException, SparkException } from '../core/errors.js';
import type { FormatOptions } from './options.js';

export type ParseMode = 'PERMISSIVE' | 'DROPMALFORMED' | 'FAILFAST';

/** Spark takes a mode that it does not know for PERMISSIVE. */
export function parseMode(options: FormatOptions): ParseMode {
  const mode = options.get('mode')?.toUpperCase();
  return mode === 'DROPMALFORMED' || mode === 'FAILFAST' ? mode : 'PERMISSIVE';
}

export function corruptColumnName(options: FormatOptions): string {
  return options.get('columnNameOfCorruptRecord') ?? '_corrupt_record';
}

/** The position of the column that takes the text of a malformed record, or -1. */
export function corruptColumn(fields: readonly Field[], options: FormatOptions): number {
  const name = corruptColumnName(options);
  const position = fields.findIndex((field) => field.name === name);
  if (position < 0 || fields[position].type.kind === 'string') return position;
  throw new AnalysisException(
    'INVALID_CORRUPT_RECORD_TYPE',
    `The column \`${name}\` holds text, so it must be STRING.`,
  );
}

export function malformedRecord(text: string): SparkException {
  const excerpt = text.length > 200 ? `${text.slice(0, 200)}...` : text;
  return new SparkException(
    'MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION',
    `The mode is FAILFAST, and this record is malformed: ${excerpt}`,
  );
}

/** As much of a record as could be read. */
export interface Parsed<Value> {
  readonly value: Value;
  readonly isMalformed: boolean;
}
