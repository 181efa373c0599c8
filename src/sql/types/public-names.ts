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
} from './atomic.js';
export { ArrayType, MapType } from './collections.js';
export { AtomicType, DataType, FractionalType, IntegralType, NumericType } from './data-type.js';
export { StructField, StructType } from './struct.js';
