/** One CSV record in a string, as `from_csv` and `schema_of_csv` take it. */
import { STRING, VOID, type Field } from '../../core/data-type.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import type { Datum } from '../../core/datum.js';
import { corruptColumn, type Parsed } from '../malformed.js';
import type { FormatOptions } from '../options.js';
import { dialectOf } from './dialect.js';
import { typeWidener } from './infer.js';
import { leadingRecords } from './tokenizer.js';
import { textParser } from './values.js';

/** UTF-8 never has this byte, so with it as the line end the whole text is one record. */
const NO_CHARACTER = 0xff;

function recordSplitter(options: FormatOptions): (text: string) => (string | null)[] {
  const dialect = { ...dialectOf(options), lineEnds: [NO_CHARACTER, NO_CHARACTER], multiLine: true } as const;
  const nullValue = options.get('nullValue') ?? '';
  return (text) => {
    const cells = leadingRecords(encodeUtf8(text), dialect, 1);
    return cells.length === 0 ? [] : cells.texts(0).map((cell) => (cell === nullValue ? null : cell));
  };
}

/** The value has one item for each field. The corrupt-record field, if there is one, takes malformed text. */
export function csvRecordParser(fields: readonly Field[], options: FormatOptions): (text: string) => Parsed<Datum[]> {
  const split = recordSplitter(options);
  const corrupt = corruptColumn(fields, options);
  const parsers = fields.filter((_, position) => position !== corrupt).map(({ type }) => textParser(type, options));
  return (text) => {
    const cells = split(text);
    const parsed = parsers.map((parse, column) => (cells[column] == null ? null : parse(cells[column])));
    const isMalformed = cells.length !== parsers.length || parsed.includes(undefined);
    const value = parsed.map((item) => item ?? null);
    if (corrupt >= 0) value.splice(corrupt, 0, isMalformed ? text : null);
    return { value, isMalformed };
  };
}

export function inferCsvRecord(text: string, options: FormatOptions): Field[] {
  const widen = typeWidener(options);
  return recordSplitter(options)(text).map((cell, column) => {
    const type = widen(VOID, cell ?? '');
    return { name: `_c${column}`, type: type === VOID ? STRING : type, nullable: true };
  });
}
