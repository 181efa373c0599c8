/** Remembers Spark's type for lists, maps and rows handed to the user, so that `4.0` can print as Python's would. */
import { isFloating, type DataType } from './data-type.js';
import { Float } from './float.js';

const types = new WeakMap<object, DataType>();
let marksFloats = false;

export function withResultType<T extends object>(container: T, type: DataType): T {
  types.set(container, type);
  return container;
}

/** The array or map type of a container that came out of a frame. */
export function resultType(container: object): DataType | undefined {
  return types.get(container);
}

/** Runs `action` with each double that a frame returns on its own, as `Series.max()` does, marked as a `Float`. */
export function markingFloats<T>(action: () => T): T {
  const before = marksFloats;
  marksFloats = true;
  try {
    return action();
  } finally {
    marksFloats = before;
  }
}

/** Wrap a value that an API call returns on its own in this; see `markingFloats`. */
export function scalarResult<T>(value: T, type: DataType): T {
  return marksFloats && typeof value === 'number' && isFloating(type) ? (new Float(value) as T) : value;
}
