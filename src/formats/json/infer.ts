/** Spark's inference of types from JSON. */
import {
  arrayType,
  BOOLEAN,
  decimalType,
  DOUBLE,
  isNumeric,
  LONG,
  MAX_DECIMAL_PRECISION,
  STRING,
  structType,
  TIMESTAMP,
  VOID,
  type DataType,
  type Field,
} from '../../core/data-type.js';
import { digitCount, parseDecimal } from '../../core/decimal.js';
import { corruptColumnName, malformedRecord, parseMode } from '../malformed.js';
import { parseIntegral } from '../number-text.js';
import type { FormatOptions } from '../options.js';
import { temporalParser } from '../temporal-text.js';
import { flatKeys, LatestLayout, recordPattern, TOKENS } from './line-patterns.js';
import { BLANK, jsonParser } from './parser.js';
import { JsonArray, JsonObject, type Json, type JsonNumber } from './tree.js';

const LONG_AS_DECIMAL = decimalType(20, 0);

/** What has been seen in one place so far. At most one of the three is set. */
interface Shape {
  atom?: DataType;
  element?: Shape;
  fields?: Map<string, Shape>;
}

function decimalTypeOf(text: string): DataType | undefined {
  const value = parseDecimal(text);
  if (!value) return undefined;
  const scale = Math.max(value.scale, 0);
  const precision = Math.max(digitCount(value.unscaled) - Math.min(value.scale, 0), scale);
  return precision <= MAX_DECIMAL_PRECISION ? decimalType(precision, scale) : undefined;
}

function commonAtom(left: DataType, right: DataType): DataType {
  if (left === right) return left;
  if (!isNumeric(left) || !isNumeric(right)) return STRING;
  const [first, second] = [left, right].map((type) => (type === LONG ? LONG_AS_DECIMAL : type));
  if (first.kind !== 'decimal' || second.kind !== 'decimal') return DOUBLE;
  const scale = Math.max(first.scale, second.scale);
  const precision = Math.max(first.precision - first.scale, second.precision - second.scale) + scale;
  return precision > MAX_DECIMAL_PRECISION ? DOUBLE : decimalType(precision, scale);
}

function atomTyper(options: FormatOptions): (json: boolean | string | JsonNumber) => DataType {
  const asStrings = options.boolean('primitivesAsString', false);
  const prefersDecimal = options.boolean('prefersDecimal', false);
  const parseTimestamp = options.boolean('inferTimestamp', false) ? temporalParser('timestamp', options) : undefined;
  return (json) => {
    if (typeof json === 'string') {
      const decimal = prefersDecimal ? decimalTypeOf(json.replaceAll(',', '')) : undefined;
      return decimal ?? (parseTimestamp?.(json) === undefined ? STRING : TIMESTAMP);
    }
    if (asStrings) return STRING;
    if (typeof json === 'boolean') return BOOLEAN;
    if (json.isInteger && (json.text.length < 19 || parseIntegral(json.text, 'long') !== undefined)) return LONG;
    return (json.isInteger || prefersDecimal ? decimalTypeOf(json.text) : undefined) ?? DOUBLE;
  };
}

/** The values that leave a place's type as it is. */
function tokenWithin(type: DataType | undefined): string {
  if (type === STRING) return TOKENS.atom;
  if (type === DOUBLE) return TOKENS.number;
  return type === LONG ? TOKENS.long : type === BOOLEAN ? TOKENS.boolean : TOKENS.nothing;
}

function matches(pattern: RegExp, line: string): true | undefined {
  return pattern.test(line) || undefined;
}

/** Gathers the types of one record after another. */
export class JsonInference {
  private readonly root: Shape = {};
  /** Matches records that would change no type. */
  private readonly known = new LatestLayout<RegExp>();
  private readonly parse: ReturnType<typeof jsonParser>;
  private readonly typeOfAtom: ReturnType<typeof atomTyper>;

  constructor(private readonly options: FormatOptions) {
    this.parse = jsonParser(options);
    this.typeOfAtom = atomTyper(options);
  }

  /** A record of a file is an object, or an array of them. False if it is malformed. */
  addRecord(text: string): boolean {
    if (this.known.tried(text, matches)) return true;
    const json = this.parse(text);
    const items = (json === BLANK ? [] : json instanceof JsonArray ? json.items : [json]).filter(
      (item) => item !== null,
    );
    if (items.every((item) => item instanceof JsonObject)) {
      for (const item of items) this.merge(this.root, item);
      this.known.learn(() => {
        const keys = flatKeys(json);
        return (
          keys &&
          recordPattern(
            keys,
            keys.map((key) => `(?:${tokenWithin(this.root.fields?.get(key)?.atom)})`),
          )
        );
      });
      return true;
    }
    const mode = parseMode(this.options);
    if (mode === 'FAILFAST') throw malformedRecord(text);
    if (mode === 'PERMISSIVE') this.merge(this.root, new JsonObject([corruptColumnName(this.options)], ['text'], ''));
    return false;
  }

  fields(): readonly Field[] {
    const type = this.typeOf(this.root);
    return type?.kind === 'struct' ? type.fields : [];
  }

  /** The type of any one value, or `undefined` if the text is not JSON. */
  typeOfText(text: string): DataType | undefined {
    const json = this.parse(text);
    if (json === undefined) return undefined;
    const shape: Shape = {};
    if (json !== BLANK) this.merge(shape, json);
    const empty = structType([]);
    return this.typeOf(shape) ?? (shape.fields ? empty : shape.element ? arrayType(empty) : STRING);
  }

  private merge(shape: Shape, json: Json): void {
    if (json === null || json === '' || shape.atom === STRING) return;
    if (json instanceof JsonObject && !shape.atom && !shape.element) {
      const fields = (shape.fields ??= new Map());
      json.keys.forEach((key, i) => {
        let field = fields.get(key);
        if (!field) fields.set(key, (field = {}));
        this.merge(field, json.values[i]);
      });
    } else if (json instanceof JsonArray && !shape.atom && !shape.fields) {
      const element = (shape.element ??= {});
      for (const item of json.items) this.merge(element, item);
    } else if (json instanceof JsonObject || json instanceof JsonArray || shape.fields || shape.element) {
      Object.assign(shape, { atom: STRING, fields: undefined, element: undefined });
    } else {
      const type = this.typeOfAtom(json);
      shape.atom = commonAtom(shape.atom ?? type, type);
    }
  }

  /** `undefined` for what Spark leaves out of a schema, such as an object that never has a field. */
  private typeOf({ atom = VOID, element, fields }: Shape): DataType | undefined {
    if (element) {
      const type = this.typeOf(element);
      return type && arrayType(type);
    }
    if (fields) {
      const sorted = [...fields].filter(([name]) => name !== '').sort(([left], [right]) => (left < right ? -1 : 1));
      const kept = sorted.flatMap(([name, shape]) => {
        const type = this.typeOf(shape);
        return type ? [{ name, type, nullable: true }] : [];
      });
      return kept.length > 0 ? structType(kept) : undefined;
    }
    if (atom !== VOID) return atom;
    return this.options.boolean('dropFieldIfAllNull', false) ? undefined : STRING;
  }
}

/** As `schema_of_json` infers. `undefined` if the text is not JSON. */
export function inferJsonText(text: string, options: FormatOptions): DataType | undefined {
  return new JsonInference(options).typeOfText(text);
}
