import * as is from '../../core/checkers.js';
import * as plain from '../../core/data-type.js';
import { repr } from '../../core/python-repr.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import type { TypeJson } from '../../core/type-json.js';
import type { Dict } from '../../core/value.js';
import { published } from './atomic.js';
import { DataType, dataTypeArgument, wrapsKind, wrapType } from './data-type.js';
import { typeFromJson } from './json.js';

const ARRAY = signature(
  'ArrayType',
  required('elementType', dataTypeArgument),
  optional('containsNull', is.boolean, true),
);

export class ArrayTypeClass extends DataType {
  readonly elementType: DataType;
  readonly containsNull: boolean;

  constructor(...args: Call<typeof ARRAY>) {
    super();
    ({ elementType: this.elementType, containsNull: this.containsNull } = ARRAY.bind(args));
  }

  static fromJson(json: Dict<unknown> | TypeJson): ArrayType {
    return wrapType(typeFromJson(json, 'array')) as ArrayType;
  }

  /** @internal */
  get _plain(): plain.DataType {
    return plain.arrayType(this.elementType._plain, this.containsNull);
  }

  /** The type with every element and field in it allowed to be null. */
  toNullable(): ArrayType {
    return wrapType(plain.asNullable(this._plain)) as ArrayType;
  }

  override jsonValue(): TypeJson {
    return { type: 'array', elementType: this.elementType.jsonValue(), containsNull: this.containsNull };
  }

  override toString(): string {
    return `ArrayType(${this.elementType.toString()}, ${repr(this.containsNull)})`;
  }
}

const MAP = signature(
  'MapType',
  required('keyType', dataTypeArgument),
  required('valueType', dataTypeArgument),
  optional('valueContainsNull', is.boolean, true),
);

export class MapTypeClass extends DataType {
  readonly keyType: DataType;
  readonly valueType: DataType;
  readonly valueContainsNull: boolean;

  constructor(...args: Call<typeof MAP>) {
    super();
    ({ keyType: this.keyType, valueType: this.valueType, valueContainsNull: this.valueContainsNull } = MAP.bind(args));
  }

  static fromJson(json: Dict<unknown> | TypeJson): MapType {
    return wrapType(typeFromJson(json, 'map')) as MapType;
  }

  /** @internal */
  get _plain(): plain.DataType {
    return plain.mapType(this.keyType._plain, this.valueType._plain, this.valueContainsNull);
  }

  /** The type with every value and field in it allowed to be null. */
  toNullable(): MapType {
    return wrapType(plain.asNullable(this._plain)) as MapType;
  }

  override jsonValue(): TypeJson {
    const { keyType, valueType, valueContainsNull } = this;
    return { type: 'map', keyType: keyType.jsonValue(), valueType: valueType.jsonValue(), valueContainsNull };
  }

  override toString(): string {
    return `MapType(${this.keyType.toString()}, ${this.valueType.toString()}, ${repr(this.valueContainsNull)})`;
  }
}

export type ArrayType = ArrayTypeClass;
export const ArrayType = published('ArrayType', ArrayTypeClass);
wrapsKind('array', ({ element, containsNull }) => ArrayType(wrapType(element), containsNull));

export type MapType = MapTypeClass;
export const MapType = published('MapType', MapTypeClass);
wrapsKind('map', ({ key, value, valueContainsNull }) => MapType(wrapType(key), wrapType(value), valueContainsNull));
