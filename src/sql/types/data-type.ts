/** The abstract classes of `pyspark.sql.types`, and the way from the engine's plain types to their subclasses. */
import * as is from '../../core/checkers.js';
import * as plain from '../../core/data-type.js';
import { INSPECT } from '../../core/python-repr.js';
import type { TypeJson } from '../../core/type-json.js';
import { simpleString, typeName } from '../../core/type-names.js';
import { parseDataType, parseSchema } from '../../parser/data-types.js';
import { sortedJson } from './json.js';

const IRREGULAR_NAMES: Readonly<Record<string, string>> = {
  NullType: 'void',
  TimestampNTZType: 'timestamp_ntz',
  CalendarIntervalType: 'interval',
};

export abstract class DataType {
  /** @internal */
  abstract get _plain(): plain.DataType;

  /** Reads `'array<int>'` or `'a int, b string'`. */
  static fromDDL(ddl: string): DataType {
    return wrapType(parseSchema(ddl));
  }

  /** The name of the class in lower case, without `Type`: `integer`, `decimal`. */
  static typeName(): string {
    return IRREGULAR_NAMES[this.name] ?? this.name.slice(0, -'Type'.length).toLowerCase();
  }

  typeName(): string {
    return (this.constructor as typeof DataType).typeName();
  }

  /** The name in `dtypes`: `int`, `array<string>`. */
  simpleString(): string {
    return simpleString(this._plain);
  }

  jsonValue(): TypeJson {
    return typeName(this._plain);
  }

  /** `jsonValue` as text, with its keys sorted. */
  json(): string {
    return sortedJson(this.jsonValue());
  }

  equals(other: unknown): boolean {
    return other instanceof DataType && other.json() === this.json();
  }

  toString(): string {
    return `${this.constructor.name}()`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}

export abstract class AtomicType extends DataType {}
export abstract class NumericType extends AtomicType {}
export abstract class IntegralType extends NumericType {}
export abstract class FractionalType extends NumericType {}
export abstract class DatetimeType extends AtomicType {}
export abstract class AnsiIntervalType extends AtomicType {}

type Kind = plain.DataType['kind'];

const wrappers = new Map<Kind, (type: never) => DataType>();

/** Each subclass says here how it is made from a plain type. */
export function wrapsKind<K extends Kind>(kind: K, wrap: (type: plain.DataType & { kind: K }) => DataType): void {
  wrappers.set(kind, wrap);
}

export function wrapType(type: plain.DataType): DataType {
  return (wrappers.get(type.kind) as (type: plain.DataType) => DataType)(type);
}

const typeObject = is.satisfying<DataType>('a DataType', (value) => value instanceof DataType);

/** A `DataType`, or its name in DDL. */
export const dataTypeArgument = is.either(
  is.mapped(is.string, (ddl): DataType => wrapType(parseDataType(ddl))),
  typeObject,
);

/** A `DataType`, or DDL such as `'a int, b string'`, as a plain type. */
export const schemaArgument = is.either(
  is.mapped(is.string, parseSchema),
  is.mapped(typeObject, (type) => type._plain),
);
