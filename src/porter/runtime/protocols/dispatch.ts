/** Finds the method or attribute that Python would find. */
import { Decimal } from '../../../core/decimal.js';
import {
  AttributeError,
  NotSupportedError,
  PySparkAttributeError,
  PySparkRuntimeError,
  PythonTypeError,
} from '../../../core/errors.js';
import { markingFloats } from '../../../core/result-types.js';
import { Row, rowLayout } from '../../../core/row.js';
import { CalendarDate, Duration } from '../../../core/temporal-values.js';
import { Tuple } from '../../../core/value.js';
import { Column, DataFrame } from '../../../index.js';
import { BYTES } from '../builtins/bytes.js';
import { DICT, isDict } from '../builtins/dicts.js';
import { isReal } from '../builtins/numbers.js';
import { NUMBER } from '../builtins/scalars.js';
import { fieldOf, LIST, ROW, TUPLE } from '../builtins/sequences.js';
import { SET, SET_OPERATORS } from '../builtins/sets.js';
import { STRING } from '../builtins/strings.js';
import { named } from '../calling.js';
import { isObject, isPandas, methodOf, ownEntry, type Behaviour, type Callback, type Dynamic } from '../dynamic.js';
import { errorArguments } from '../exceptions.js';
import { DATE, DATETIME, TIMEDELTA } from '../modules/datetime/methods.js';
import { DECIMAL } from '../modules/decimal-methods.js';
import { NDARRAY } from '../numpy/array-methods.js';
import { fromPandas, isNdArray } from '../numpy/arrays.js';
import { View } from './iteration.js';
import { isPythonObject, vars } from './objects.js';
import { className, type, typeName } from './types.js';

function behaviourOf(value: unknown): Behaviour | undefined {
  if (typeof value === 'string') return STRING;
  if (isReal(value)) return NUMBER;
  if (isNdArray(value)) return NDARRAY;
  if (value instanceof View) {
    return value.typeName === 'range' ? TUPLE : { methods: { ...TUPLE.methods, ...SET_OPERATORS } };
  }
  if (Array.isArray(value)) return value instanceof Tuple ? TUPLE : LIST;
  if (value instanceof Row) return ROW;
  if (isDict(value)) return DICT;
  if (value instanceof Set) return SET;
  if (value instanceof Date) return value instanceof CalendarDate ? DATE : DATETIME;
  if (value instanceof Duration) return TIMEDELTA;
  if (value instanceof Decimal) return DECIMAL;
  return value instanceof Uint8Array ? BYTES : undefined;
}

/** A method of a subclass, such as `Counter.update`, goes before that of the built-in type. */
function subclassMethod(value: unknown, name: string): Callback | undefined {
  const isSubclass = value instanceof Map || Array.isArray(value);
  return isSubclass ? ownEntry((value.constructor as Partial<Behaviour>).methods, name) : undefined;
}

function builtinMethod(value: unknown, name: string): Callback | undefined {
  const method = subclassMethod(value, name) ?? ownEntry(behaviourOf(value)?.methods, name);
  return method && ((...args) => method(value, ...args) ?? null);
}

/** A method such as `__add__`, of a class of the program or of a built-in type. An enum's class has some too. */
export function specialMethod(value: unknown, name: string): Callback | undefined {
  const mayHaveOwn = typeof value !== 'function' || '__members__' in value;
  return (mayHaveOwn ? methodOf(value, name) : undefined) ?? builtinMethod(value, name);
}

/** Library methods that hand over doubles one by one, to the caller or to its callbacks. */
const PASSES_FLOATS = `sum mean min max median std var sem prod product quantile corr cov autocorr skew kurt kurtosis dot
  item asof squeeze idxmin idxmax first_valid_index last_valid_index to_dict iterrows itertuples parallelize textFile
  register apply applymap map transform agg aggregate xs pipe assign apply_batch transform_batch to_numpy unique`;

let dispatched: ReadonlySet<string> | undefined;

/** Whether a call of a method of this name, on a value of unknown type, must go through `invoke`. */
export function needsDispatch(name: string): boolean {
  const behaviours = [STRING, NUMBER, BYTES, NDARRAY, LIST, ROW, DICT, SET, DATETIME, TIMEDELTA, DECIMAL];
  dispatched ??= new Set([
    ...behaviours.flatMap((behaviour) => Object.keys(behaviour.methods)),
    ...PASSES_FLOATS.split(/\s+/),
  ]);
  return dispatched.has(name);
}

/** `owner.name(...args)`. */
export function invoke(owner: unknown, name: string, ...args: unknown[]): Dynamic {
  const isOwnClass = typeof owner === 'function' && name in owner;
  const method = isOwnClass ? methodOf(owner, name) : (builtinMethod(owner, name) ?? attributeOf(owner, name));
  if (method === undefined) return (getattr(owner, name) as Callback)(...args);
  if (typeof method !== 'function') throw new PythonTypeError(`'${typeName(method)}' object is not callable`);
  const result = markingFloats((): unknown => method(...args));
  return fromPandas(owner, name, result) ?? null;
}

function specialAttribute(owner: unknown, name: string): unknown {
  if (name === '__class__') return type(owner);
  if (name === '__name__' && typeof owner === 'function') return className(owner);
  if (name === '__dict__' && isPythonObject(owner)) return vars(owner);
  if (!(owner instanceof Error)) return undefined;
  if (name === 'args') return errorArguments(owner);
  return name === '__cause__' ? (owner.cause ?? null) : undefined;
}

function classAttribute(owner: Callback, name: string): unknown {
  const sample = ownEntry<unknown>(
    { str: '', list: [], dict: {}, set: new Set(), int: 0, float: 0.5 },
    className(owner),
  );
  const builtin = ownEntry(behaviourOf(sample)?.methods, name);
  if (builtin) return name === 'maketrans' ? builtinMethod(sample, name) : builtin;
  const method: unknown = isObject(owner.prototype) && name in owner.prototype ? owner.prototype[name] : undefined;
  return typeof method === 'function'
    ? (self: unknown, ...args: unknown[]): unknown => method.apply(self, args)
    : undefined;
}

/** An attribute of a built-in type, or a field of a Row or a named tuple. */
function builtinAttribute(owner: unknown, name: string): unknown {
  const property = ownEntry(behaviourOf(owner)?.properties, name);
  if (property) return property(owner) ?? null;
  const method = builtinMethod(owner, name);
  if (method) return method;
  if (owner instanceof Row) return rowLayout(owner).names?.includes(name) ? fieldOf(owner, name) : undefined;
  return owner instanceof Tuple && '_fields' in owner ? owner[(owner._fields as string[]).indexOf(name)] : undefined;
}

/** Whether the name belongs to JavaScript's own class for the value, which Python's type must not show. */
function isNative(owner: object, name: string): boolean {
  const Native = [Array, Map, Set, Date].find((Class) => owner instanceof Class);
  return Native
    ? name in Native.prototype
    : name === 'length' && typeof owner !== 'function' && behaviourOf(owner) !== undefined;
}

/** Every JavaScript class has a `name` and a `length`, but only those that the program sets can be written to. */
function hasClassAttribute(owner: object, name: string): boolean {
  for (let Class: object | null = owner.constructor; Class; Class = Object.getPrototypeOf(Class) as object | null) {
    if (Object.getOwnPropertyDescriptor(Class, name)?.writable) return Class !== Function.prototype;
  }
  return false;
}

function attributeOf(owner: unknown, name: string): unknown {
  const special = specialAttribute(owner, name);
  const known = special === undefined ? builtinAttribute(owner, name) : special;
  if (known !== undefined || !isObject(owner) || isNative(owner, name)) return known;
  if (owner instanceof DataFrame && name === 'col') return owner.col(name);
  const holder: Dynamic =
    isPythonObject(owner) && !(name in owner) && hasClassAttribute(owner, name) ? (owner as object).constructor : owner;
  const member: unknown = markingFloats(() => holder[name]);
  if (member === undefined && typeof owner === 'function') return classAttribute(owner as Callback, name);
  const isMethod = typeof member === 'function' && !Object.hasOwn(owner, name) && Object.keys(member).length === 0;
  return isMethod ? named(name, (...args) => member.apply(holder, args)) : member;
}

/** `owner.name`, and Python's `getattr`. */
export function getattr(owner: unknown, name: string, ...fallback: unknown[]): Dynamic {
  try {
    const value = attributeOf(owner, name);
    if (value !== undefined) return fromPandas(owner, name, value);
    if (owner instanceof Column) return owner.getField(name);
    if (owner instanceof Row) {
      throw new PySparkAttributeError('ATTRIBUTE_NOT_SUPPORTED', `The Row has no field \`${name}\`.`);
    }
    // Only some of these types' members are here, so Python may well have this one.
    if (isNdArray(owner) || owner instanceof Decimal) throw new NotSupportedError(`${typeName(owner)}.${name}`);
    const onMissing = methodOf(owner, '__getattr__');
    if (onMissing) return onMissing(name);
    throw new AttributeError(`'${typeName(owner)}' object has no attribute '${name}'`);
  } catch (error) {
    if (fallback.length > 0 && error instanceof AttributeError) return fallback[0];
    throw error;
  }
}

export function hasattr(owner: unknown, name: string): boolean {
  return getattr(owner, name, undefined) !== undefined;
}

export function setattr(owner: unknown, name: string, value: unknown): void {
  if (owner instanceof Row) throw new PySparkRuntimeError('READ_ONLY', 'A Row is read-only.');
  if ((owner === DataFrame || owner === Column) && typeof value === 'function') {
    // Notebooks add their own methods to PySpark's classes.
    const method = function (this: unknown, ...args: unknown[]): unknown {
      return Reflect.apply(value, undefined, [this, ...args]);
    };
    Object.defineProperty((owner as typeof Column).prototype, name, {
      value: method,
      writable: true,
      configurable: true,
    });
    return;
  }
  const isSettable = isObject(owner) && (isPandas(owner) || !behaviourOf(owner)) && Reflect.set(owner, name, value);
  if (!isSettable) throw new AttributeError(`cannot set attribute '${name}' of '${typeName(owner)}' object`);
}

export function delattr(owner: unknown, name: string): void {
  if (!isObject(owner) || !Object.hasOwn(owner, name)) throw new AttributeError(name);
  delete owner[name];
}
