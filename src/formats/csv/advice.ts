/** Names what looks wrong in a CSV file where no one reading is safe to assume, so that it is read as Spark would. */
import { decodeUtf8 } from '../../core/datum-text.js';
import type { FormatOptions } from '../options.js';
import { dialectOf } from './dialect.js';
import { leadingRecords } from './tokenizer.js';
import { DECIMAL_COMMA_NUMBER } from './values.js';

const NUMERIC_DATE = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d\d)(?: |$)/;
const GROUPED_NUMBER = /^[+-]?\d{1,3}(,\d{3})*(\.\d+)?$/;
const ROWS_CHECKED = 1000;

function dateAdvice(values: readonly string[]): string | undefined {
  const dates = values.map((text) => NUMERIC_DATE.exec(text)).filter((match) => match !== null);
  if (dates.length < values.length) return undefined;
  const [example, , mark, , year] = dates[0];
  const pattern = (first: string, second: string): string => `'${[first, second, 'y'.repeat(year.length)].join(mark)}'`;
  const isDayFirst = dates.some((date) => Number(date[1]) > 12);
  const isMonthFirst = dates.some((date) => Number(date[3]) > 12);
  const option = example.endsWith(' ') ? 'a timestampFormat that starts with ' : 'dateFormat=';
  if (isDayFirst && isMonthFirst) return undefined;
  if (isDayFirst || isMonthFirst) {
    return `${values[0]} is not an ISO date. Give ${option}${isDayFirst ? pattern('d', 'M') : pattern('M', 'd')}`;
  }
  return `${values[0]} may have the day or the month first. Give ${option}${pattern('d', 'M')} or ${pattern('M', 'd')}`;
}

function numberAdvice(values: readonly string[]): string | undefined {
  const example = values.find((text) => text.includes(','));
  if (!example || !values.every((text) => GROUPED_NUMBER.test(text) || DECIMAL_COMMA_NUMBER.test(text)))
    return undefined;
  return `the comma in ${example} may mark decimals or thousands. Give decimal=',' or a DECIMAL type in a schema`;
}

/** Why a column that looks like dates or numbers was inferred as text. */
export function textColumnAdvice(values: readonly string[]): string | undefined {
  return values.length === 0 ? undefined : (dateAdvice(values) ?? numberAdvice(values));
}

/** Quoting that spreadsheets write and that Spark's defaults garble. */
export function quotingAdvice(sample: Uint8Array, options: FormatOptions): string[] {
  if (options.get('quote') !== undefined || !decodeUtf8(sample).includes('"')) return [];
  const dialect = { ...dialectOf(options), unescapedQuotes: 'stop_at_delimiter' } as const;
  const standard = { ...dialect, escape: dialect.quote, escapeEscape: -1 };
  const advice: string[] = [];
  const rewritten = (changed: Partial<typeof dialect>): readonly string[] =>
    leadingRecords(sample, { ...dialect, ...changed }, ROWS_CHECKED).rewritten;
  const hasDoubledQuotes = (texts: readonly string[]): boolean => texts.some((text) => text.includes('""'));
  if (
    options.get('escape') === undefined &&
    hasDoubledQuotes(rewritten({})) &&
    !hasDoubledQuotes(rewritten(standard))
  ) {
    advice.push(`quotes inside cells are doubled, which Spark reads only with escape='"'`);
  }
  const spansLines = (): boolean => rewritten({ multiLine: true }).some((text) => text.trimEnd().includes('\n'));
  if (options.get('multiLine') === undefined && spansLines()) {
    advice.push('quoted cells hold line breaks, which Spark reads only with multiLine=true');
  }
  return advice;
}
