/** `type`, `isinstance` and the names of types. */
import { Decimal } from '../../../core/decimal.js';
import { PythonTypeError } from '../../../core/errors.js';
import { pythonTypeName } from '../../../core/python-repr.js';
import { Row } from '../../../core/row.js';
import { CalendarDate, Duration } from '../../../core/temporal-values.js';
import { Tuple } from '../../../core/value.js';
import { pd, ps } from '../../../index.js';
import { bytes } from '../builtins/bytes.js';
import { dict } from '../builtins/dicts.js';
import { FrozenSet } from '../builtins/hashed-containers.js';
import { range } from '../builtins/looping.js';
import { float, int } from '../builtins/scalars.js';
import { toTuple } from '../builtins/sequences.js';
import { frozenset, set } from '../builtins/sets.js';
import { named } from '../calling.js';
import { indexOr, isJavaScriptClass, isObject, isPandas, type Dynamic } from '../dynamic.js';
import { date, datetime, timedelta } from '../modules/datetime/values.js';
import { toDecimal } from '../modules/decimal.js';
import { isNdArray, ndarray } from '../numpy/arrays.js';
import { str } from '../text/printing.js';
import { list, View } from './iteration.js';
import { classValue, isPythonObject, PythonObject } from './objects.js';
import { bool } from './operators.js';

const NoneType = named('NoneType', () => null);
const FunctionType = named('function', () => null);

let builtinTypes: ReadonlyMap<string, unknown> | undefined;

/** The functions that stand for Python's types, by qualified name. */
function typesByName(): ReadonlyMap<string, unknown> {
  const frames = {
    'pandas.core.frame.DataFrame': pd.DataFrame,
    'pandas.core.series.Series': pd.Series,
    'pyspark.pandas.frame.DataFrame': ps.DataFrame,
    'pyspark.pandas.series.Series': ps.Series,
  };
  const simple = { bool, int, float, str, bytes, list, dict, set, frozenset, range, NoneType, type };
  const renamed = { tuple: toTuple, object: PythonObject, function: FunctionType, 'numpy.ndarray': ndarray };
  const temporal = { 'datetime.date': date, 'datetime.datetime': datetime, 'datetime.timedelta': timedelta };
  return (builtinTypes ??= new Map(
    Object.entries({ ...simple, ...renamed, ...temporal, ...frames, 'decimal.Decimal': toDecimal }),
  ));
}

/** One class of the library stands for both pandas' and pandas-on-Spark's. */
function packageOf({ _internal }: ps.DataFrame | ps.Series): string {
  return _internal.flavor === 'spark' ? 'pyspark.pandas' : 'pandas.core';
}

function builtinName(value: unknown): string | undefined {
  if (typeof value === 'function' && !(value instanceof Row)) {
    return isClass(value) ? 'type' : 'function';
  }
  if (value instanceof Error) return undefined;
  if (isNdArray(value)) return 'numpy.ndarray';
  if (value instanceof View) return value.typeName;
  if (value instanceof Set) return value instanceof FrozenSet ? 'frozenset' : 'set';
  if (value instanceof Date) return value instanceof CalendarDate ? 'datetime.date' : 'datetime.datetime';
  if (value instanceof Duration) return 'datetime.timedelta';
  if (value instanceof Decimal) return 'decimal.Decimal';
  if (value instanceof Uint8Array) return 'bytes';
  if (value instanceof ps.DataFrame) return `${packageOf(value)}.frame.DataFrame`;
  if (value instanceof ps.Series) return `${packageOf(value)}.series.Series`;
  const name = pythonTypeName(value);
  return /^(?:[a-z]+|NoneType)$/.test(name) && !isPythonObject(value) ? name : undefined;
}

function builtinNameOfClass(Class: unknown): string | undefined {
  return [...typesByName()].find(([, candidate]) => candidate === Class)?.[0];
}

export function isClass(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  const Class: unknown = value.prototype?.constructor;
  return isJavaScriptClass(Class) || builtinNameOfClass(value) !== undefined;
}

export function className(Class: unknown): string {
  const builtin = builtinNameOfClass(Class);
  if (builtin) return builtin.slice(builtin.lastIndexOf('.') + 1);
  const { name, prototype, lineage, pythonName } = Class as Dynamic;
  if (!isClass(Class) || isPythonObject(prototype)) {
    return (Object.hasOwn(Class as object, 'pythonName') ? pythonName : name) || '<lambda>';
  }
  // The bundler decorates the names of the library's classes to keep them apart.
  return lineage?.[0] ?? pythonName ?? name.replace(/^_|(?:Class)?\d*$/g, '');
}

/** Where PySpark defines its classes, by a pattern for their names. */
const SPARK_MODULES: readonly (readonly [RegExp, string])[] = [
  [/^DataFrame$/, 'sql.classic.dataframe'],
  [/^Column$/, 'sql.classic.column'],
  [/^WindowSpec$/, 'sql.classic.window'],
  [/^SparkSession$/, 'sql.session'],
  [/^GroupedData$/, 'sql.group'],
  [/^DataFrame\w+Functions$/, 'sql.classic.dataframe'],
  [/^DataFrame(?:Reader|Writer)$/, 'sql.readwriter'],
  [/^RDD$/, 'core.rdd'],
  [/^SparkContext$/, 'core.context'],
  [/^(?:Row|StructField|\w+Type)$/, 'sql.types'],
  [/^PySpark/, 'errors.exceptions.base'],
  [/.Exception$/, 'errors.exceptions.captured'],
];

function moduleOf(Class: Dynamic): string | undefined {
  const name = className(Class);
  if (isPythonObject(Class.prototype)) return '__main__';
  if (isPandas(Class.prototype)) return `pyspark.pandas.${name.toLowerCase()}`;
  const module = SPARK_MODULES.find(([pattern]) => pattern.test(name))?.[1];
  return module && `pyspark.${module}`;
}

/** Such as `datetime.date`. */
export function qualifiedName(Class: unknown): string {
  const module = moduleOf(Class);
  return builtinNameOfClass(Class) ?? (module ? `${module}.${className(Class)}` : className(Class));
}

/** The name of a value's type, as Python's error messages give it. */
export function typeName(value: unknown): string {
  const builtin = builtinName(value);
  if (builtin) return isPandas(value) ? className(type(value)) : builtin;
  return value instanceof Error ? value.name : className((value as object).constructor);
}

export function type(value: unknown): Dynamic {
  if (value instanceof Row) return Row;
  const builtin = builtinName(value);
  const Class = (value as object | null | undefined)?.constructor as new () => object;
  const isSubclass = Class !== undefined && Object.hasOwn(Class, 'pythonName');
  if (builtin && !isSubclass) return typesByName().get(builtin) ?? named(builtin, () => null);
  return classValue(Class);
}

const SUBTYPES: Readonly<Record<string, string>> = { bool: 'int', 'datetime.datetime': 'datetime.date' };

export function isinstance(value: unknown, classes: unknown): boolean {
  if (classes instanceof Tuple) return classes.some((Class) => isinstance(value, Class));
  if (typeof classes !== 'function') {
    throw new PythonTypeError('isinstance() arg 2 must be a type, a tuple of types, or a union');
  }
  const wanted = builtinNameOfClass(classes);
  if (!wanted) {
    return classes.prototype === PythonObject.prototype || (isObject(classes.prototype) && value instanceof classes);
  }
  const actual = value instanceof Row ? 'tuple' : builtinName(indexOr(value));
  return wanted === 'object' || actual === wanted || SUBTYPES[actual ?? ''] === wanted;
}

export function issubclass(Class: Dynamic, classes: Dynamic): boolean {
  if (classes instanceof Tuple) return classes.some((other) => issubclass(Class, other));
  const [actual, wanted] = [builtinNameOfClass(Class), builtinNameOfClass(classes)];
  if (wanted) return wanted === 'object' || actual === wanted || SUBTYPES[actual ?? ''] === wanted;
  const prototype: unknown = Class.prototype;
  return prototype === classes.prototype || (isObject(prototype) && Object.create(prototype) instanceof classes);
}

export function callable(value: unknown): boolean {
  return typeof value === 'function';
}
