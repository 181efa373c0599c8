/** Patterns as Spark 2 read them, with Java's `SimpleDateFormat`: `spark.sql.legacy.timeParserPolicy=LEGACY`. */
import type { DatetimePattern } from '../index.js';
import { legacyTokens } from '../tokens.js';
import { compileLegacyFormatter } from './format.js';
import { compileLegacyParser } from './parse.js';

export type TimestampPattern = Pick<DatetimePattern, 'formatTimestamp' | 'parseTimestamp'>;

export function compileLegacyPattern(pattern: string): TimestampPattern {
  const tokens = legacyTokens(pattern);
  return { formatTimestamp: compileLegacyFormatter(tokens), parseTimestamp: compileLegacyParser(tokens) };
}
