/** Names what looks wrong in a CSV file where no one reading is safe to assume, so that it is read as Spark would. */
import { decodeUtf8 } from '../../core/datum-text.js';
import type { FormatOptions } from '../options.js';
import { dialectOf } from './dialect.js';
import { leadingRecords } from './tokenizer.js';
import { DECIMAL_COMMA_NUMBER } from './values.js';

const NUMERIC_DATE = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d\d)(?: |$)/;
const GROUPED_NUMBER = /^[+-]?\d{1,3}(,\d{3})*(\.\d+)?$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const SPELT_DATE = /^(\d{4}[/.]\d\d?[/.]\d\d?|\d\d?[ -][A-Za-z]{3,9}[ -]\d{2,4}|[A-Za-z]{3,9}\.? \d\d?,? \d{4})$/;
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;
/** With a currency, a unit, brackets, or a minus of another form or in another place. */
const DRESSED_NUMBER = /^[-−($€£¥]{0,2} ?[\d０-９][\d０-９,.．]*([)%-]| ?[€$°].?| [A-Za-z/%]{1,4})?$/;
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

function otherDateAdvice(values: readonly string[]): string | undefined {
  return values.every((text) => SPELT_DATE.test(text))
    ? `${values[0]} is not an ISO date. Give its dateFormat`
    : undefined;
}

/** A few values, such as `n/a`, a total or a unit, keep the rest from being read as numbers or dates. */
function misfitAdvice(values: readonly string[]): string | undefined {
  const misfits = values.filter((text) => !PLAIN_NUMBER.test(text) && !ISO_DATE.test(text));
  if (misfits.length === 0) return undefined;
  if (values.every((text) => PLAIN_NUMBER.test(text) || DRESSED_NUMBER.test(text))) {
    return `${misfits[0]} is not a plain number. Clean the column, with regexp_replace for example, and cast it`;
  }
  if (2 * misfits.length >= values.length) return undefined;
  return `it holds ${JSON.stringify(misfits[0])}. If that stands for a missing value, give it as nullValue`;
}

/** Why a column that looks like dates or numbers was inferred as text. */
export function textColumnAdvice(values: readonly string[]): string | undefined {
  if (values.length === 0) return undefined;
  return dateAdvice(values) ?? otherDateAdvice(values) ?? numberAdvice(values) ?? misfitAdvice(values);
}

/** Spark keeps the spaces around a cell, so the column `a` of `id, a` is named ` a`. */
export function headerAdvice(names: readonly string[]): string | undefined {
  const padded = names.find((name) => name !== name.trim());
  if (padded !== undefined) {
    const option = padded === padded.trimStart() ? 'ignoreTrailingWhiteSpace' : 'ignoreLeadingWhiteSpace';
    return `the column name ${JSON.stringify(padded)} keeps its spaces unless ${option}=true`;
  }
  return names.length === 1 && names[0].includes('|')
    ? `it has one column. If | separates its cells, give sep='|'`
    : undefined;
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
