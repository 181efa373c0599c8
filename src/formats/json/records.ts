/** From the text of one JSON record to values. */
import { structType, type DataType, type Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { corruptColumn, type Parsed } from '../malformed.js';
import type { FormatOptions } from '../options.js';
import { atomOf, flatKeys, LatestLayout, recordPattern, TOKENS } from './line-patterns.js';
import { BLANK, jsonParser } from './parser.js';
import { JsonArray, JsonObject, type Json } from './tree.js';
import { converterFor, type Converter, type NestedText } from './values.js';

/** Makes the function that gives a row for each item, or one row of nulls unless they are all objects. */
function rowsConverter(
  fields: readonly Field[],
  options: FormatOptions,
  nestedText: NestedText,
): (items: readonly (Json | undefined)[], text: string) => Parsed<Datum[][]> {
  const corrupt = corruptColumn(fields, options);
  const convert = converterFor(structType(fields.filter((_, position) => position !== corrupt)), options, nestedText);
  return (items, text) => {
    const outcome = { isPartial: false };
    const areObjects = items.every((item) => item instanceof JsonObject);
    const rows = (areObjects ? items : [new JsonObject([], [], '')]).map((item) => convert(item, outcome) as Datum[]);
    const isMalformed = outcome.isPartial || !areObjects;
    if (corrupt >= 0) for (const row of rows) row.splice(corrupt, 0, isMalformed ? text : null);
    return { value: rows, isMalformed };
  };
}

interface FlatLayout {
  readonly pattern: RegExp;
  /** For each field, its group in the pattern and what converts that. Nothing for one that the record lacks. */
  readonly readers: readonly ({ readonly group: number; readonly convert: Converter } | undefined)[];
}

function flatLayout(
  json: unknown,
  fields: readonly Field[],
  options: FormatOptions,
  nestedText: NestedText,
): FlatLayout | undefined {
  const keys = flatKeys(json);
  if (!keys) return undefined;
  const corrupt = corruptColumn(fields, options);
  const wanted = keys.filter((key) => fields.some(({ name }, position) => name === key && position !== corrupt));
  return {
    pattern: recordPattern(
      keys,
      keys.map((key) => `(${wanted.includes(key) ? '' : '?:'}${TOKENS.atom})`),
    ),
    readers: fields.map(({ name, type }) =>
      wanted.includes(name)
        ? { group: wanted.indexOf(name) + 1, convert: converterFor(type, options, nestedText) }
        : undefined,
    ),
  };
}

/** An atom never fits in part. */
const UNUSED_OUTCOME = { isPartial: false };

/** Nothing unless the line has the layout and each value fits its field. */
function flatRow({ pattern, readers }: FlatLayout, line: string): Datum[] | undefined {
  const match = pattern.exec(line);
  if (!match) return undefined;
  const row: Datum[] = [];
  for (const reader of readers) {
    const value = reader ? reader.convert(atomOf(match[reader.group]), UNUSED_OUTCOME) : null;
    if (value === undefined) return undefined;
    row.push(value);
  }
  return row;
}

/** As a file is read: blank text gives no row, and an array gives one for each of its objects. */
export function jsonRowsParser(
  fields: readonly Field[],
  options: FormatOptions,
  nestedText: NestedText,
): (text: string) => Parsed<Datum[][]> {
  const parse = jsonParser(options);
  const convert = rowsConverter(fields, options, nestedText);
  const latest = new LatestLayout<FlatLayout>();
  return (text) => {
    const row = latest.tried(text, flatRow);
    if (row) return { value: [row], isMalformed: false };
    const json = parse(text);
    latest.learn(() => flatLayout(json, fields, options, nestedText));
    return convert(json === BLANK ? [] : json instanceof JsonArray ? json.items : [json], text);
  };
}

/** As `from_json` reads a struct, an array or a map. Blank text gives null. */
export function jsonValueParser(type: DataType, options: FormatOptions): (text: string) => Parsed<Datum> {
  const parse = jsonParser(options);
  if (type.kind === 'struct') {
    const convert = rowsConverter(type.fields, options, 'compact');
    return (text) => {
      const json = parse(text);
      const { value, isMalformed } = convert(json === BLANK ? [] : [json], text);
      return { value: value[0] ?? null, isMalformed };
    };
  }
  const convert = converterFor(type, options, 'compact');
  const wrapsObject = type.kind === 'array' && type.element.kind === 'struct';
  return (text) => {
    const json = parse(text);
    if (json === BLANK || json === undefined) return { value: null, isMalformed: json !== BLANK };
    const outcome = { isPartial: false };
    const value =
      convert(wrapsObject && json instanceof JsonObject ? new JsonArray([json], text) : json, outcome) ?? null;
    return { value, isMalformed: outcome.isPartial || value === null };
  };
}
