/** Dates and timestamps under the options that CSV and JSON share. */
import { parseDate, parseTimestamp, parseWallClock } from '../core/datetime-text.js';
import type { Long } from '../core/long.js';
import { TimeZone } from '../core/time-zone.js';
import type { FormatOptions } from './options.js';

export type TemporalKind = 'date' | 'timestamp' | 'timestamp_ntz';

const PATTERN_OPTIONS: Readonly<Record<TemporalKind, string>> = {
  date: 'dateFormat',
  timestamp: 'timestampFormat',
  timestamp_ntz: 'timestampNTZFormat',
};

export function patternFor(kind: TemporalKind, options: FormatOptions): string | undefined {
  return options.get(PATTERN_OPTIONS[kind]);
}

export function zoneOf(options: FormatOptions): TimeZone {
  return TimeZone.of(options.get('timeZone') ?? 'UTC');
}

/** The parser gives `undefined` for malformed text. */
export function temporalParser(kind: TemporalKind, options: FormatOptions): (text: string) => Long | undefined {
  options.allowOnly({ [PATTERN_OPTIONS[kind]]: [] });
  const zone = zoneOf(options);
  if (kind === 'date') return (text) => parseDate(text) ?? undefined;
  if (kind === 'timestamp') return (text) => parseTimestamp(text, zone) ?? undefined;
  return (text) => {
    const parsed = parseWallClock(text);
    return parsed?.zone ? undefined : parsed?.micros;
  };
}
