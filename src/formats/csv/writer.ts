import type { DataType, Field } from '../../core/data-type.js';
import { datumFormatter } from '../../core/datum-text.js';
import type { Datum, MapDatum } from '../../core/datum.js';
import { IllegalArgumentException } from '../../core/errors.js';
import type { FormatOptions } from '../options.js';
import { temporalFormatter, zoneOf } from '../temporal-text.js';
import { delimiterOf } from './dialect.js';

const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** Spark writes a null inside a value as `nullValue` after a space, and drops the space too if there is none. */
function memberFormatter(type: DataType, options: FormatOptions): (value: Datum, space: string) => string {
  const format = valueFormatter(type, options) as (value: Datum) => string;
  const nullValue = options.get('nullValue');
  return (value, space) => (value === null ? (nullValue === undefined ? '' : ` ${nullValue}`) : space + format(value));
}

function valueFormatter(type: DataType, options: FormatOptions): (value: never) => string {
  const spaceAt = (position: number): string => (position === 0 ? '' : ' ');
  switch (type.kind) {
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz':
      return temporalFormatter(type.kind, options);
    case 'array': {
      const element = memberFormatter(type.element, options);
      return (items: Datum[]) => `[${items.map((item, i) => element(item, spaceAt(i))).join(',')}]`;
    }
    case 'struct': {
      const fields = type.fields.map((field) => memberFormatter(field.type, options));
      return (items: Datum[]) => `{${items.map((item, i) => fields[i](item, spaceAt(i))).join(',')}}`;
    }
    case 'map': {
      const [key, value] = [memberFormatter(type.key, options), memberFormatter(type.value, options)];
      return ({ keys, values }: MapDatum) =>
        `{${keys.map((entry, i) => `${key(entry, spaceAt(i))} ->${value(values[i], ' ')}`).join(',')}}`;
    }
    default:
      return datumFormatter(type, zoneOf(options), type.kind === 'decimal' ? 'lenient cast' : 'show');
  }
}

function trimmed(text: string, atStart: boolean, atEnd: boolean): string {
  let start = 0;
  let end = text.length;
  while (atStart && start < end && text.charCodeAt(start) <= 0x20) start++;
  while (atEnd && end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

/** Makes the function that trims, quotes and escapes the text of a cell. */
function cellWriter(options: FormatOptions, isText: boolean, isFirst: boolean): (text: string | null) => string {
  const guardsFormulas = options.boolean('escapeFormulas', false);
  const quote = options.character('quote', '"') || '\0';
  const escape = options.character('escape', guardsFormulas ? quote : '\\');
  const escapeEscape = options.character('charToEscapeQuoteEscaping', escape);
  const comment = options.character('comment', '#');
  const quotesAll = options.boolean('quoteAll', false);
  const escapesQuotes = options.boolean('escapeQuotes', true);
  const trimsStart = options.boolean('ignoreLeadingWhiteSpace', true);
  const trimsEnd = options.boolean('ignoreTrailingWhiteSpace', true);
  const nullValue = options.get('nullValue') ?? '';
  const emptyValue = options.get('emptyValue') ?? '""';
  if (guardsFormulas && (quote !== '"' || escape !== '"' || !escapesQuotes)) {
    throw new IllegalArgumentException(null, 'escapeFormulas needs quotes as spreadsheets read them: " and doubled.');
  }
  const needQuotes = [delimiterOf(options), options.get('lineSep') ?? '\n', '\n', '\r'];
  if (escapesQuotes) needQuotes.push(quote);
  if (guardsFormulas) needQuotes.push(',', ';', '\t');
  const escaped = (text: string): string =>
    (escape && escape !== quote ? text.split(escape).join(escapeEscape + escape) : text)
      .split(quote)
      .join(escape + quote);

  return (given) => {
    let text = trimmed(given ?? nullValue, trimsStart, trimsEnd);
    if (text === '') return given === null ? (quotesAll ? quote + quote : '') : emptyValue;
    if (guardsFormulas && isText && given !== null && FORMULA_START.test(text)) text = `'${text}`;
    const untrimmed = trimmed(given ?? nullValue, trimsStart, false);
    const startsOddly = text[0] === quote || (isFirst && text[0] === comment);
    const isQuoted = quotesAll || startsOddly || needQuotes.some((part) => untrimmed.includes(part));
    return isQuoted ? quote + escaped(text) + quote : text;
  };
}

/** For each column, the function that gives the text of a cell. */
export function csvCellFormatters(
  fields: readonly Pick<Field, 'type'>[],
  options: FormatOptions,
): ((value: Datum) => string)[] {
  return fields.map(({ type }, column) => {
    const format = valueFormatter(type, options) as (value: Datum) => string;
    const write = cellWriter(options, type.kind === 'string', column === 0);
    return (value) => write(value === null ? null : format(value));
  });
}

/** Makes the function that writes one row, without a line end. */
export function csvRowFormatter(
  fields: readonly Pick<Field, 'type'>[],
  options: FormatOptions,
): (values: readonly Datum[]) => string {
  const [delimiter, writers] = [delimiterOf(options), csvCellFormatters(fields, options)];
  return (values) => writers.map((write, column) => write(values[column])).join(delimiter);
}
