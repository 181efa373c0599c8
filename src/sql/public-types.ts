/** The names of `pyspark.sql.types`. */
export {
  BinaryType,
  BooleanType,
  ByteType,
  CalendarIntervalType,
  CharType,
  DateType,
  DayTimeIntervalType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  NullType,
  ShortType,
  StringType,
  TimestampNTZType,
  TimestampType,
  VarcharType,
  YearMonthIntervalType,
} from './types/atomic.js';
export { ArrayType, MapType } from './types/collections.js';
export { AtomicType, DataType, FractionalType, IntegralType, NumericType } from './types/data-type.js';
export { StructField, StructType } from './types/struct.js';
