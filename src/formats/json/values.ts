/** From parsed JSON to values of a type. */
import type { ArrayType, DataType, MapType, StructType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { MICROS_PER_SECOND } from '../../core/datetime/calendar.js';
import { parseDecimal } from '../../core/decimal.js';
import { NotSupportedError } from '../../core/errors.js';
import { multiplyLongs, wrapIntegral } from '../../core/long.js';
import { sqlTypeName } from '../../core/type-names.js';
import { fitDecimal, parseIntegral } from '../number-text.js';
import type { FormatOptions } from '../options.js';
import { patternFor, temporalParser, type TemporalKind } from '../temporal-text.js';
import { JsonArray, JsonNumber, JsonObject, NAMED_NUMBER, type Json } from './tree.js';
import { compactJson } from './writer.js';

/** A struct survives a field that does not fit, with null in its place, and says so here. */
export interface Outcome {
  isPartial: boolean;
}

/** Gives `undefined` if the JSON does not fit the type. */
export type Converter = (json: Json, outcome: Outcome) => Datum | undefined;

/** What a string column gets for a value that is not a string: its text as it stands, or written anew. */
export type NestedText = 'verbatim' | 'compact';

function base64Bytes(json: Json): Uint8Array | undefined {
  if (typeof json !== 'string' || !/^[A-Za-z\d+/]*={0,2}$/.test(json) || json.length % 4 !== 0) return undefined;
  return Uint8Array.from(atob(json), (character) => character.charCodeAt(0));
}

function floatingConverter(round: (value: number) => number, options: FormatOptions): Converter {
  const allowsNames = options.boolean('allowNonNumericNumbers', true);
  return (json) => {
    if (json instanceof JsonNumber) return round(json.value);
    return typeof json === 'string' && allowsNames && NAMED_NUMBER.test(json)
      ? new JsonNumber(json, false).value
      : undefined;
  };
}

function temporalConverter(kind: TemporalKind, options: FormatOptions): Converter {
  const parse = temporalParser(kind, options);
  const takesDayCounts = kind === 'date' && patternFor(kind, options) === undefined;
  return (json) => {
    if (typeof json === 'string') return parse(json) ?? (takesDayCounts ? parseIntegral(json, 'integer') : undefined);
    const seconds = kind === 'timestamp' && json instanceof JsonNumber ? parseIntegral(json.text, 'long') : undefined;
    return seconds === undefined ? undefined : wrapIntegral(multiplyLongs(seconds, MICROS_PER_SECOND), 'long');
  };
}

function convertAll(items: readonly Json[], convert: Converter, outcome: Outcome): Datum[] | undefined {
  const converted = items.map((item) => convert(item, outcome));
  return converted.includes(undefined) ? undefined : (converted as Datum[]);
}

function arrayConverter(type: ArrayType, options: FormatOptions, nestedText: NestedText): Converter {
  const element = converterFor(type.element, options, nestedText);
  return (json, outcome) => (json instanceof JsonArray ? convertAll(json.items, element, outcome) : undefined);
}

function mapConverter(type: MapType, options: FormatOptions, nestedText: NestedText): Converter {
  if (type.key.kind !== 'string') throw new NotSupportedError(`Reading ${sqlTypeName(type)} from JSON`);
  const value = converterFor(type.value, options, nestedText);
  return (json, outcome) => {
    const values = json instanceof JsonObject ? convertAll(json.values, value, outcome) : undefined;
    return values && { keys: (json as JsonObject).keys, values };
  };
}

function structConverter({ fields }: StructType, options: FormatOptions, nestedText: NestedText): Converter {
  const positions = new Map(fields.map(({ name }, position) => [name, position]));
  const converters = fields.map(({ type }) => converterFor(type, options, nestedText));
  return (json, outcome) => {
    if (!(json instanceof JsonObject)) return undefined;
    const values = new Array<Datum>(fields.length).fill(null);
    for (let i = 0; i < json.keys.length; i++) {
      const position = positions.get(json.keys[i]);
      if (position === undefined) continue;
      const value = converters[position](json.values[i], outcome);
      if (value === undefined) outcome.isPartial = true;
      else values[position] = value;
    }
    return values;
  };
}

function valueConverter(type: DataType, options: FormatOptions, nestedText: NestedText): Converter {
  switch (type.kind) {
    case 'string':
      return (json) => {
        if (json === null || typeof json !== 'object') return String(json);
        return nestedText === 'verbatim' ? json.text : compactJson(json);
      };
    case 'void':
      return () => undefined;
    case 'boolean':
      return (json) => (typeof json === 'boolean' ? json : undefined);
    case 'binary':
      return base64Bytes;
    case 'byte':
    case 'short':
    case 'integer':
    case 'long': {
      const { kind } = type;
      return (json) => (json instanceof JsonNumber ? parseIntegral(json.text, kind) : undefined);
    }
    case 'float':
      return floatingConverter(Math.fround, options);
    case 'double':
      return floatingConverter((value) => value, options);
    case 'decimal':
      return (json) => {
        if (json instanceof JsonNumber) return fitDecimal(parseDecimal(json.text), type);
        return typeof json === 'string' ? fitDecimal(parseDecimal(json.replaceAll(',', '')), type) : undefined;
      };
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz':
      return temporalConverter(type.kind, options);
    case 'array':
      return arrayConverter(type, options, nestedText);
    case 'map':
      return mapConverter(type, options, nestedText);
    case 'struct':
      return structConverter(type, options, nestedText);
    default:
      throw new NotSupportedError(`Reading ${sqlTypeName(type)} from JSON`);
  }
}

export function converterFor(type: DataType, options: FormatOptions, nestedText: NestedText): Converter {
  const convert = valueConverter(type, options, nestedText);
  return (json, outcome) => (json === null ? null : convert(json, outcome));
}
