/** Spark's datetime patterns, such as `yyyy-MM-dd HH:mm:ss`, in both directions. */
import { MICROS_PER_DAY } from '../calendar.js';
import { fitsIntegral, multiplyLongs, type Long } from '../../long.js';
import { TimeZone } from '../time-zone.js';
import { wallClockOf, type ParsedTime } from './fields.js';
import { compileFormatter } from './format.js';
import { compileParser } from './parse.js';
import { tokenize } from './tokens.js';

/** Each `parse` gives null for text that does not match, and throws if the pattern can only format, as `E` can. */
export interface DatetimePattern {
  formatTimestamp(instant: Long, zone: TimeZone): string;
  formatWallClock(micros: Long): string;
  formatDate(days: number): string;
  /** Reads in `zone`, unless the text names its own. */
  parseTimestamp(text: string, zone: TimeZone): Long | null;
  /** Null also if the text names a zone, unless told to ignore it. */
  parseWallClock(text: string, ignoresZone?: boolean): Long | null;
  parseDate(text: string): number | null;
}

/** Throws Spark's error for a pattern that is not valid. */
export function compilePattern(pattern: string): DatetimePattern {
  const format = compileFormatter(tokenize(pattern, 'format'));
  let parser: ReturnType<typeof compileParser> | undefined;
  const parse = (text: string): ParsedTime | null => (parser ??= compileParser(tokenize(pattern, 'parse')))(text);
  return {
    formatTimestamp: format,
    formatWallClock: (micros) => format(micros, TimeZone.UTC),
    formatDate: (days) => format(multiplyLongs(days, MICROS_PER_DAY), TimeZone.UTC),
    parseTimestamp(text, zone) {
      const parsed = parse(text);
      const wallClock = wallClockOf(parsed);
      return wallClock === null ? null : (parsed?.zone ?? zone).toInstant(wallClock);
    },
    parseWallClock(text, ignoresZone = false) {
      const parsed = parse(text);
      return parsed?.zone && !ignoresZone ? null : wallClockOf(parsed);
    },
    parseDate(text) {
      const parsed = parse(text);
      return parsed && fitsIntegral(parsed.days, 'integer') ? parsed.days : null;
    },
  };
}
