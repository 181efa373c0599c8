/** Dates and timestamps under the options that CSV and JSON share. */
import { compilePattern } from '../core/datetime/pattern/index.js';
import { parseDate, parseTimestamp, parseWallClock } from '../core/datetime/text.js';
import type { Long } from '../core/long.js';
import { TimeZone } from '../core/datetime/time-zone.js';
import type { FormatOptions } from './options.js';

export type TemporalKind = 'date' | 'timestamp' | 'timestamp_ntz';

const PATTERN_OPTIONS: Readonly<Record<TemporalKind, string>> = {
  date: 'dateFormat',
  timestamp: 'timestampFormat',
  timestamp_ntz: 'timestampNTZFormat',
};

const WRITTEN_PATTERNS: Readonly<Record<TemporalKind, string>> = {
  date: 'yyyy-MM-dd',
  timestamp: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  timestamp_ntz: "yyyy-MM-dd'T'HH:mm:ss.SSS",
};

export function patternFor(kind: TemporalKind, options: FormatOptions): string | undefined {
  return options.get(PATTERN_OPTIONS[kind]);
}

export function zoneOf(options: FormatOptions): TimeZone {
  return TimeZone.of(options.get('timeZone') ?? 'UTC');
}

function lenientParser(kind: TemporalKind, zone: TimeZone): (text: string) => Long | null {
  if (kind === 'date') return parseDate;
  if (kind === 'timestamp') return (text) => parseTimestamp(text, zone);
  return (text) => {
    const parsed = parseWallClock(text);
    return parsed && !parsed.zone ? parsed.micros : null;
  };
}

/** The parser gives `undefined` for malformed text. Without a pattern, it reads what a cast would. */
export function temporalParser(kind: TemporalKind, options: FormatOptions): (text: string) => Long | undefined {
  const zone = zoneOf(options);
  const lenient = lenientParser(kind, zone);
  const given = patternFor(kind, options);
  if (given === undefined) return (text) => lenient(text) ?? undefined;
  options.allowOnly({ timeParserPolicy: ['corrected', 'exception'] });
  const pattern = compilePattern(given);
  const strict = {
    date: (text: string) => pattern.parseDate(text),
    timestamp: (text: string) => pattern.parseTimestamp(text, zone),
    timestamp_ntz: (text: string) => pattern.parseWallClock(text),
  }[kind];
  const fallsBack = kind !== 'timestamp_ntz' && options.boolean('enableDateTimeParsingFallback', false);
  return (text) => strict(text) ?? (fallsBack ? lenient(text) : null) ?? undefined;
}

export function temporalFormatter(kind: TemporalKind, options: FormatOptions): (value: Long) => string {
  const zone = zoneOf(options);
  const pattern = compilePattern(patternFor(kind, options) ?? WRITTEN_PATTERNS[kind]);
  if (kind === 'date') return (days) => pattern.formatDate(Number(days));
  return (micros) => (kind === 'timestamp' ? pattern.formatTimestamp(micros, zone) : pattern.formatWallClock(micros));
}
