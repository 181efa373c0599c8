/** The types that hold no others. */
import * as is from '../../core/checkers.js';
import { callable, type Callable } from '../../core/class-composition.js';
import * as plain from '../../core/data-type.js';
import { NotSupportedError, PySparkRuntimeError } from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { parseDataType } from '../../parser/data-types.js';
import { AnsiIntervalType, AtomicType, DataType, DatetimeType, FractionalType, IntegralType } from './data-type.js';
import { wrapsKind } from './data-type.js';

type Statics = Pick<typeof DataType, 'typeName' | 'fromDDL'>;
type TypeClass<Args extends unknown[], Instance> = Statics &
  (new (...args: Args) => Instance) &
  ((...args: Args) => Instance);

/** Gives a class its name in PySpark, which a bundler would not keep, and lets it be called without `new`. */
export function published<Class extends new (...args: never) => object>(name: string, target: Class): Callable<Class> {
  return callable(Object.defineProperty(target, 'name', { value: name }));
}

function simple(name: string, Base: typeof DataType, type: plain.DataType): TypeClass<[], DataType> {
  class SimpleType extends Base {
    get _plain(): plain.DataType {
      return type;
    }
  }
  wrapsKind(type.kind, () => new SimpleType());
  return published(name, SimpleType);
}

export const NullType = simple('NullType', DataType, plain.VOID);
export const BooleanType = simple('BooleanType', AtomicType, plain.BOOLEAN);
export const ByteType = simple('ByteType', IntegralType, plain.BYTE);
export const ShortType = simple('ShortType', IntegralType, plain.SHORT);
export const IntegerType = simple('IntegerType', IntegralType, plain.INTEGER);
export const LongType = simple('LongType', IntegralType, plain.LONG);
export const FloatType = simple('FloatType', FractionalType, plain.FLOAT);
export const DoubleType = simple('DoubleType', FractionalType, plain.DOUBLE);
export const BinaryType = simple('BinaryType', AtomicType, plain.BINARY);
export const DateType = simple('DateType', DatetimeType, plain.DATE);
export const TimestampType = simple('TimestampType', DatetimeType, plain.TIMESTAMP);
export const TimestampNTZType = simple('TimestampNTZType', DatetimeType, plain.TIMESTAMP_NTZ);
export const CalendarIntervalType = simple('CalendarIntervalType', DataType, plain.CALENDAR_INTERVAL);

const STRING = signature('StringType', optional('collation', is.string, 'UTF8_BINARY'));

export class StringTypeClass extends AtomicType {
  readonly collation: string;

  constructor(...args: Call<typeof STRING>) {
    super();
    this.collation = STRING.bind(args).collation;
    if (this.collation !== 'UTF8_BINARY') throw new NotSupportedError(`The collation ${this.collation}`);
  }

  /** @internal */
  get _plain(): plain.DataType {
    return plain.STRING;
  }
}

export const StringType = published('StringType', StringTypeClass);
wrapsKind('string', () => StringType());

const LENGTH = signature('CharType', required('length', is.integer));

/** In a frame these are strings of any length, as after a cast in Spark. */
function boundedText(name: string): TypeClass<Call<typeof LENGTH>, DataType & { readonly length: number }> {
  class BoundedTextType extends AtomicType {
    readonly length: number;

    constructor(...args: Call<typeof LENGTH>) {
      super();
      this.length = LENGTH.bind(args).length;
    }

    get _plain(): plain.DataType {
      return plain.STRING;
    }

    override simpleString(): string {
      return `${this.typeName()}(${this.length})`;
    }

    override jsonValue(): string {
      return this.simpleString();
    }

    override toString(): string {
      return `${name}(${this.length})`;
    }
  }
  return published(name, BoundedTextType);
}

export const CharType = boundedText('CharType');
export const VarcharType = boundedText('VarcharType');

const DECIMAL = signature('DecimalType', optional('precision', is.integer, 10), optional('scale', is.integer, 0));

export class DecimalTypeClass extends FractionalType {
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

  override toString(): string {
    return `DecimalType(${this.precision},${this.scale})`;
  }
}

export type DecimalType = DecimalTypeClass;
export const DecimalType = published('DecimalType', DecimalTypeClass);
wrapsKind('decimal', ({ precision, scale }) => DecimalType(precision, scale));

export interface IntervalType extends DataType {
  readonly startField: number;
  readonly endField: number;
}

const INTERVAL = signature('IntervalType', optional('startField', is.integer), optional('endField', is.integer));

function interval(
  name: string,
  widest: plain.DayTimeIntervalType | plain.YearMonthIntervalType,
): TypeClass<Call<typeof INTERVAL>, IntervalType> {
  class IntervalTypeClass extends AnsiIntervalType {
    readonly startField: number;
    readonly endField: number;

    constructor(...args: Call<typeof INTERVAL>) {
      super();
      const { startField, endField } = INTERVAL.bind(args);
      this.startField = startField ?? widest.start;
      this.endField = endField ?? startField ?? widest.end;
    }

    get _plain(): plain.DataType {
      const { startField: start, endField: end } = this;
      if (widest.start <= start && start <= end && end <= widest.end) return { kind: widest.kind, start, end };
      throw new PySparkRuntimeError('INVALID_INTERVAL_CASTING', `${this.toString()} is not a range of units.`);
    }

    override toString(): string {
      return `${name}(${this.startField}, ${this.endField})`;
    }
  }
  wrapsKind(widest.kind, ({ start, end }) => new IntervalTypeClass(start, end));
  return published(name, IntervalTypeClass);
}

export const DayTimeIntervalType = Object.assign(interval('DayTimeIntervalType', plain.DAY_TIME_INTERVAL), {
  DAY: 0,
  HOUR: 1,
  MINUTE: 2,
  SECOND: 3,
});
export const YearMonthIntervalType = Object.assign(interval('YearMonthIntervalType', plain.YEAR_MONTH_INTERVAL), {
  YEAR: 0,
  MONTH: 1,
});
