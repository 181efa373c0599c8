/** `pyspark.sql.types`. Each class can be called with or without `new`. */
import * as is from '../core/checkers.js';
import { callable } from '../core/class-composition.js';
import * as plain from '../core/data-type.js';
import { PySparkIndexError, PySparkKeyError } from '../core/errors.js';
import { INSPECT, repr } from '../core/python-repr.js';
import { optional, required, signature, type Call } from '../core/signature.js';
import { simpleString, typeName } from '../core/type-names.js';
import { schemaTree } from '../display/schema-tree.js';
import { parseDataType, parseSchema } from '../parser/data-types.js';

export abstract class DataType {
  /** @internal */
  abstract get _plain(): plain.DataType;

  /** Reads `'array<int>'` or `'a int, b string'`. */
  static fromDDL(ddl: string): DataType {
    return wrapType(parseSchema(ddl));
  }

  simpleString(): string {
    return simpleString(this._plain);
  }

  typeName(): string {
    return typeName(this._plain).replace(/\(.*/, '');
  }

  equals(other: unknown): boolean {
    return other instanceof DataType && other.toString() === this.toString();
  }

  abstract toString(): string;

  [INSPECT](): string {
    return this.toString();
  }
}

/** A `DataType`, or its name in DDL. */
export const dataTypeArgument = is.either(
  is.mapped(is.string, (ddl): DataType => wrapType(parseDataType(ddl))),
  is.satisfying<DataType>('a DataType', (value) => value instanceof DataType),
);

const atomicClasses = new Map<string, new () => DataType>();

function atomic(name: string, type: plain.DataType): (new () => DataType) & (() => DataType) {
  class AtomicType extends DataType {
    get _plain(): plain.DataType {
      return type;
    }

    toString(): string {
      return `${name}()`;
    }
  }
  atomicClasses.set(type.kind, Object.defineProperty(AtomicType, 'name', { value: name }));
  return callable(AtomicType);
}

export const NullType = atomic('NullType', plain.VOID);
export const BooleanType = atomic('BooleanType', plain.BOOLEAN);
export const ByteType = atomic('ByteType', plain.BYTE);
export const ShortType = atomic('ShortType', plain.SHORT);
export const IntegerType = atomic('IntegerType', plain.INTEGER);
export const LongType = atomic('LongType', plain.LONG);
export const FloatType = atomic('FloatType', plain.FLOAT);
export const DoubleType = atomic('DoubleType', plain.DOUBLE);
export const StringType = atomic('StringType', plain.STRING);
export const BinaryType = atomic('BinaryType', plain.BINARY);
export const DateType = atomic('DateType', plain.DATE);
export const TimestampType = atomic('TimestampType', plain.TIMESTAMP);
export const TimestampNTZType = atomic('TimestampNTZType', plain.TIMESTAMP_NTZ);
export const CalendarIntervalType = atomic('CalendarIntervalType', plain.CALENDAR_INTERVAL);

const DECIMAL = signature('DecimalType', optional('precision', is.integer, 10), optional('scale', is.integer, 0));

class DecimalTypeClass extends DataType {
  readonly precision: number;
  readonly scale: number;

  constructor(...args: Call<typeof DECIMAL>) {
    super();
    ({ precision: this.precision, scale: this.scale } = DECIMAL.bind(args));
  }

  /** @internal */
  get _plain(): plain.DataType {
    return parseDataType(`decimal(${this.precision},${this.scale})`);
  }

  toString(): string {
    return `DecimalType(${this.precision},${this.scale})`;
  }
}

export interface IntervalType extends DataType {
  readonly startField: number;
  readonly endField: number;
}

const INTERVAL = signature('IntervalType', optional('startField', is.integer), optional('endField', is.integer));
type IntervalArguments = Call<typeof INTERVAL>;

function interval(
  name: string,
  widest: plain.DayTimeIntervalType | plain.YearMonthIntervalType,
): (new (...args: IntervalArguments) => IntervalType) & ((...args: IntervalArguments) => IntervalType) {
  class IntervalTypeClass extends DataType {
    readonly startField: number;
    readonly endField: number;

    constructor(...args: IntervalArguments) {
      super();
      const { startField, endField } = INTERVAL.bind(args);
      this.startField = startField ?? widest.start;
      this.endField = endField ?? startField ?? widest.end;
    }

    get _plain(): plain.DataType {
      return { kind: widest.kind, start: this.startField, end: this.endField };
    }

    toString(): string {
      return `${name}(${this.startField}, ${this.endField})`;
    }
  }
  return callable(Object.defineProperty(IntervalTypeClass, 'name', { value: name }));
}

const ARRAY = signature(
  'ArrayType',
  required('elementType', dataTypeArgument),
  optional('containsNull', is.boolean, true),
);

class ArrayTypeClass extends DataType {
  readonly elementType: DataType;
  readonly containsNull: boolean;

  constructor(...args: Call<typeof ARRAY>) {
    super();
    ({ elementType: this.elementType, containsNull: this.containsNull } = ARRAY.bind(args));
  }

  /** @internal */
  get _plain(): plain.DataType {
    return plain.arrayType(this.elementType._plain, this.containsNull);
  }

  toString(): string {
    return `ArrayType(${this.elementType.toString()}, ${repr(this.containsNull)})`;
  }
}

const MAP = signature(
  'MapType',
  required('keyType', dataTypeArgument),
  required('valueType', dataTypeArgument),
  optional('valueContainsNull', is.boolean, true),
);

class MapTypeClass extends DataType {
  readonly keyType: DataType;
  readonly valueType: DataType;
  readonly valueContainsNull: boolean;

  constructor(...args: Call<typeof MAP>) {
    super();
    ({ keyType: this.keyType, valueType: this.valueType, valueContainsNull: this.valueContainsNull } = MAP.bind(args));
  }

  /** @internal */
  get _plain(): plain.DataType {
    return plain.mapType(this.keyType._plain, this.valueType._plain, this.valueContainsNull);
  }

  toString(): string {
    return `MapType(${this.keyType.toString()}, ${this.valueType.toString()}, ${repr(this.valueContainsNull)})`;
  }
}

const FIELD = signature(
  'StructField',
  required('name', is.string),
  required('dataType', dataTypeArgument),
  optional('nullable', is.boolean, true),
  optional('metadata', is.dictOf(is.unchecked<unknown>())),
);

class StructFieldClass {
  name: string;
  dataType: DataType;
  nullable: boolean;
  metadata: Record<string, unknown>;

  constructor(...args: Call<typeof FIELD>) {
    const { metadata, ...field } = FIELD.bind(args);
    ({ name: this.name, dataType: this.dataType, nullable: this.nullable } = field);
    this.metadata = Object.fromEntries(metadata ?? []);
  }

  simpleString(): string {
    return `${this.name}:${this.dataType.simpleString()}`;
  }

  equals(other: unknown): boolean {
    return other instanceof StructFieldClass && other.toString() === this.toString();
  }

  toString(): string {
    return `StructField(${repr(this.name)}, ${this.dataType.toString()}, ${repr(this.nullable)})`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}

const isField = is.satisfying<StructField>('a StructField', (value) => value instanceof StructFieldClass);
const STRUCT = signature('StructType', optional('fields', is.listOf(isField), []));

class StructTypeClass extends DataType implements Iterable<StructField> {
  readonly fields: StructField[];

  constructor(...args: Call<typeof STRUCT>) {
    super();
    this.fields = STRUCT.bind(args).fields;
  }

  /** @internal */
  get _plain(): plain.StructType {
    return plain.structType(
      this.fields.map(({ name, dataType, nullable, metadata }) => ({
        name,
        type: dataType._plain,
        nullable,
        metadata,
      })),
    );
  }

  get names(): string[] {
    return this.fieldNames();
  }

  get length(): number {
    return this.fields.length;
  }

  fieldNames(): string[] {
    return this.fields.map((field) => field.name);
  }

  /** Appends a field, and returns this same schema. */
  add(...args: [field: StructField] | Call<typeof FIELD>): this {
    this.fields.push(
      args[0] instanceof StructFieldClass ? args[0] : new StructFieldClass(...(args as Call<typeof FIELD>)),
    );
    return this;
  }

  /** Python's `schema[key]`. */
  get(key: string | number): StructField {
    const field = typeof key === 'string' ? this.fields.find(({ name }) => name === key) : this.fields.at(key);
    if (field) return field;
    if (typeof key === 'string') throw new PySparkKeyError('KEY_NOT_EXISTS', `There is no field named '${key}'.`);
    throw new PySparkIndexError('INDEX_OUT_OF_RANGE', `There is no field at position ${key}.`);
  }

  treeString(maxDepth = 0): string {
    return schemaTree(this._plain.fields, maxDepth);
  }

  [Symbol.iterator](): Iterator<StructField> {
    return this.fields[Symbol.iterator]();
  }

  toString(): string {
    return `StructType([${this.fields.join(', ')}])`;
  }
}

export type DecimalType = DecimalTypeClass;
export type ArrayType = ArrayTypeClass;
export type MapType = MapTypeClass;
export type StructField = StructFieldClass;
export type StructType = StructTypeClass;

export const DecimalType = callable(DecimalTypeClass);
export const DayTimeIntervalType = interval('DayTimeIntervalType', plain.DAY_TIME_INTERVAL);
export const YearMonthIntervalType = interval('YearMonthIntervalType', plain.YEAR_MONTH_INTERVAL);
export const ArrayType = callable(ArrayTypeClass);
export const MapType = callable(MapTypeClass);
export const StructField = callable(StructFieldClass);
export const StructType = callable(StructTypeClass);

export function wrapFields(fields: readonly plain.Field[]): StructType {
  return StructType(
    fields.map(({ name, type, nullable, metadata }) => StructField(name, wrapType(type), nullable, metadata)),
  );
}

export function wrapType(type: plain.DataType): DataType {
  switch (type.kind) {
    case 'decimal':
      return DecimalType(type.precision, type.scale);
    case 'day_time_interval':
      return DayTimeIntervalType(type.start, type.end);
    case 'year_month_interval':
      return YearMonthIntervalType(type.start, type.end);
    case 'array':
      return ArrayType(wrapType(type.element), type.containsNull);
    case 'map':
      return MapType(wrapType(type.key), wrapType(type.value), type.valueContainsNull);
    case 'struct':
      return wrapFields(type.fields);
    default:
      return new (atomicClasses.get(type.kind) as new () => DataType)();
  }
}
