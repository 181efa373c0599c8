/** From the text of a cell to a value. */
import type { DataType } from '../../core/data-type.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import type { Datum } from '../../core/datum.js';
import { parseDecimal } from '../../core/decimal.js';
import { NotSupportedError } from '../../core/errors.js';
import { sqlTypeName } from '../../core/type-names.js';
import { fitDecimal, parseDouble, parseIntegral } from '../number-text.js';
import type { FormatOptions } from '../options.js';
import { temporalParser } from '../temporal-text.js';

/** Gives `undefined` for malformed text. */
export type TextParser = (text: string) => Datum | undefined;

/** `1234,5` or `1.234,5`. */
export const DECIMAL_COMMA_NUMBER =
  /^\s*[+-]?(?:\d+|[1-9]\d{0,2}(?:[. \u00a0\u202f]\d{3})+)(?:,\d+)?(?:[eE][+-]?\d+)?\s*$/;

export function hasDecimalComma(options: FormatOptions): boolean {
  options.allowOnly({ decimal: ['.', ','] });
  return options.get('decimal') === ',';
}

/** Rewrites a number in the file's notation in Java's. */
export function numberNormalizer(options: FormatOptions): (text: string) => string {
  if (!hasDecimalComma(options)) return (text) => text;
  return (text) => {
    if (DECIMAL_COMMA_NUMBER.test(text)) return text.replace(/[.\s]/g, '').replace(',', '.');
    return /[.,]/.test(text) ? '' : text;
  };
}

function doubleParser(options: FormatOptions): (text: string) => number | undefined {
  const normalize = numberNormalizer(options);
  const named = new Map([
    [options.get('negativeInf') ?? '-Inf', -Infinity],
    [options.get('positiveInf') ?? 'Inf', Infinity],
    [options.get('nanValue') ?? 'NaN', NaN],
  ]);
  return (text) => named.get(text) ?? parseDouble(normalize(text));
}

function parseBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

export function textParser(type: DataType, options: FormatOptions): TextParser {
  const normalize = numberNormalizer(options);
  switch (type.kind) {
    case 'string':
      return (text) => text;
    case 'binary':
      return encodeUtf8;
    case 'void':
      return () => null;
    case 'boolean':
      return parseBoolean;
    case 'byte':
    case 'short':
    case 'integer':
    case 'long': {
      const { kind } = type;
      return (text) => parseIntegral(normalize(text), kind);
    }
    case 'double':
      return doubleParser(options);
    case 'float': {
      const parse = doubleParser(options);
      return (text) => {
        const value = parse(text);
        return value === undefined ? undefined : Math.fround(value);
      };
    }
    case 'decimal':
      return (text) => fitDecimal(parseDecimal(normalize(text).replaceAll(',', '')), type);
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz':
      return temporalParser(type.kind, options);
    default:
      throw new NotSupportedError(`Reading ${sqlTypeName(type)} from CSV`);
  }
}
