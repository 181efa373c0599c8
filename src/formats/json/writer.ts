import { isFloating, type DataType, type MapType, type StructType } from '../../core/data-type.js';
import { datumFormatter } from '../../core/datum-text.js';
import type { Datum, MapDatum } from '../../core/datum.js';
import { formatDouble } from '../../core/java-number-text.js';
import type { FormatOptions } from '../options.js';
import { temporalFormatter, zoneOf } from '../temporal-text.js';
import { JsonArray, JsonNumber, JsonObject, type Json } from './tree.js';

type Formatter = (value: Datum) => string;

/** A string literal, with Spark's upper-case escapes. */
function quoteJson(text: string): string {
  const quoted = JSON.stringify(text);
  if (!quoted.includes('\\u')) return quoted;
  return quoted.replace(/\\(?:u(....)|.)/g, (escape, digits?: string) =>
    digits ? `\\u${digits.toUpperCase()}` : escape,
  );
}

/** Parsed JSON as Spark writes it again: without spaces, and with fractions as doubles. */
export function compactJson(json: Json): string {
  if (json instanceof JsonArray) return `[${json.items.map(compactJson).join(',')}]`;
  if (json instanceof JsonObject) {
    return `{${json.keys.map((key, i) => `${quoteJson(key)}:${compactJson(json.values[i])}`).join(',')}}`;
  }
  if (!(json instanceof JsonNumber)) return typeof json === 'string' ? quoteJson(json) : String(json);
  if (json.isInteger) return String(BigInt(json.text));
  return Number.isFinite(json.value) ? formatDouble(json.value) : `"${json.value}"`;
}

function stringQuoter(options: FormatOptions): (text: string) => string {
  if (!options.boolean('writeNonAsciiCharacterAsCodePoint', false)) return quoteJson;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return (text) => quoteJson(text).replace(/[\u0080-\uffff]/g, escape);
}

function structFormatter({ fields }: StructType, options: FormatOptions): (values: Datum[]) => string {
  const keepsNulls = !options.boolean('ignoreNullFields', true);
  const keys = fields.map(({ name }) => `${stringQuoter(options)(name)}:`);
  const formatters = fields.map(({ type }) => nullableFormatter(type, options));
  return (values) => {
    let members = '';
    for (let i = 0; i < fields.length; i++) {
      if (values[i] !== null || keepsNulls) members += (members && ',') + keys[i] + formatters[i](values[i]);
    }
    return `{${members}}`;
  };
}

/** Spark writes a key as it holds it, so a date is a number of days. */
function keyText(key: Datum, type: DataType, options: FormatOptions): string {
  if (type.kind === 'date' || type.kind === 'timestamp' || type.kind === 'timestamp_ntz') return String(key);
  if (type.kind !== 'struct' || key === null) return datumFormatter(type, zoneOf(options), 'lenient cast')(key);
  return `[${type.fields.map((field, i) => keyText((key as Datum[])[i], field.type, options)).join(',')}]`;
}

function mapFormatter(type: MapType, options: FormatOptions): (map: MapDatum) => string {
  const quote = stringQuoter(options);
  const format = nullableFormatter(type.value, options);
  const keyOf = (key: Datum): string => quote(typeof key === 'string' ? key : keyText(key, type.key, options));
  return ({ keys, values }) => `{${keys.map((key, i) => `${keyOf(key)}:${format(values[i])}`).join(',')}}`;
}

function valueFormatter(type: DataType, options: FormatOptions): (value: never) => string {
  const quote = stringQuoter(options);
  switch (type.kind) {
    case 'string':
      return quote;
    case 'binary':
      return (bytes: Uint8Array) => `"${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}"`;
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz': {
      const format = temporalFormatter(type.kind, options);
      return (value: number) => quote(format(value));
    }
    case 'struct':
      return structFormatter(type, options);
    case 'map':
      return mapFormatter(type, options);
    case 'array': {
      const format = nullableFormatter(type.element, options);
      return (items: Datum[]) => `[${items.map(format).join(',')}]`;
    }
    default: {
      const format = datumFormatter(type, zoneOf(options), 'lenient cast');
      if (isFloating(type)) return (value: number) => (Number.isFinite(value) ? format(value) : `"${value}"`);
      return type.kind.endsWith('interval') ? (value: Datum) => quote(format(value)) : format;
    }
  }
}

function nullableFormatter(type: DataType, options: FormatOptions): Formatter {
  const format = valueFormatter(type, options) as Formatter;
  return (value) => (value === null ? 'null' : format(value));
}

/** Spark's layout: each member of an object on its own line, and the items of an array side by side. */
function prettyJson(compact: string): string {
  const open: string[] = [];
  const newLine = (): string => `\n${'  '.repeat(open.filter((bracket) => bracket === '{').length)}`;
  return compact.replace(/"(?:[^"\\]|\\.)*"|\{\}|\[\]|[{}[\],:]/g, (token) => {
    if (token === '{}' || token === '[]') return `${token[0]} ${token[1]}`;
    if (token === '}' || token === ']') return (open.pop() === '{' ? newLine() : ' ') + token;
    if (token === '{' || token === '[') open.push(token);
    else if (token !== ',') return token === ':' ? ' : ' : token;
    return token + (open.at(-1) === '{' ? newLine() : ' ');
  });
}

/** Makes the function that writes a value of the type as JSON. */
export function jsonFormatter(type: DataType, options: FormatOptions): Formatter {
  options.allowOnly({ sortKeys: ['false'] });
  const format = nullableFormatter(type, options);
  return options.boolean('pretty', false) ? (value) => prettyJson(format(value)) : format;
}
