/** `owner[key]`, `len(owner)` and `item in owner`. */
import { PySparkValueError, PythonTypeError } from '../../../core/errors.js';
import { markingFloats } from '../../../core/result-types.js';
import { notExpectedType } from '../../../core/signature.js';
import { Slice } from '../../../core/slice.js';
import { Column, DataFrame, StructType, type Operand } from '../../../index.js';
import { isInt } from '../builtins/numbers.js';
import { isObject, methodOf, type Callback, type Dynamic } from '../dynamic.js';
import { equals } from './comparison.js';
import { specialMethod } from './dispatch.js';
import { iter, list } from './iteration.js';
import { bool } from './operators.js';
import { typeName } from './types.js';

function frameItem(frame: DataFrame, key: unknown): unknown {
  if (typeof key === 'string' || isInt(key)) return frame.col(typeof key === 'string' ? key : Number(key));
  if (key instanceof Column) return frame.filter(key);
  if (Array.isArray(key)) return frame.select(key as string[]);
  throw notExpectedType(`A DataFrame's key must be a Column, int, list, str or tuple, not ${typeName(key)}.`);
}

function columnItem(column: Column, key: unknown): Column {
  if (!(key instanceof Slice)) return column.getItem(key as Operand);
  if (key.step !== null) throw new PySparkValueError('SLICE_WITH_STEP', 'A Column cannot be sliced with a step.');
  return column.substr(key.start as Operand, key.stop as Operand);
}

/** Python's special method, or the method that the library's pandas objects have for it. */
function protocol(owner: unknown, name: string, refusal: string): Callback {
  const method = specialMethod(owner, `__${name}__`) ?? methodOf(owner, name);
  if (!method) throw new PythonTypeError(`'${typeName(owner)}' object ${refusal}`);
  return method;
}

export function getitem(owner: unknown, key: unknown): Dynamic {
  if (owner instanceof DataFrame) return frameItem(owner, key);
  if (owner instanceof Column) return columnItem(owner, key);
  if (owner instanceof StructType) {
    return key instanceof Slice ? StructType(getitem(owner.fields, key)) : owner.get(key as string);
  }
  return markingFloats(() => protocol(owner, 'getitem', 'is not subscriptable')(key));
}

export function setitem(owner: unknown, key: unknown, value: unknown): void {
  protocol(owner, 'setitem', 'does not support item assignment')(key, value);
}

export function delitem(owner: unknown, key: unknown): void {
  protocol(owner, 'delitem', "doesn't support item deletion")(key);
}

export function len(value: unknown): number {
  const method = specialMethod(value, '__len__');
  const length: unknown = method ? method() : typeof value === 'object' && value && 'length' in value && value.length;
  if (typeof length !== 'number') throw new PythonTypeError(`object of type '${typeName(value)}' has no len()`);
  return length;
}

export function contains(owner: unknown, item: unknown): boolean {
  if (owner instanceof Column) {
    throw new PySparkValueError(
      'CANNOT_APPLY_IN_FOR_COLUMN',
      "'in' does not work on a Column. Use contains or array_contains.",
    );
  }
  const method = specialMethod(owner, '__contains__');
  if (method) return bool(method(item));
  if (!isObject(owner)) throw new PythonTypeError(`argument of type '${typeName(owner)}' is not iterable`);
  // A Series holds its labels, not its values.
  if ('to_frame' in owner && 'index' in owner) return list(owner.index.tolist()).some((label) => equals(label, item));
  for (const other of iter(owner)) if (equals(other, item)) return true;
  return false;
}
