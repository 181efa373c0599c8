/** Python's `copy` module. */
import { tuple } from '../../../core/value.js';
import { entries, isDict } from '../builtins/dicts.js';
import { Dict } from '../builtins/hashed-containers.js';
import { methodOf, type Dynamic } from '../dynamic.js';
import { isTuple } from '../protocols/comparison.js';
import { invoke } from '../protocols/dispatch.js';
import { list } from '../protocols/iteration.js';
import { isPythonObject } from '../protocols/objects.js';

/** A copy of a container or of one of the program's objects, with `convert` applied to what it holds. */
export function rebuilt(value: unknown, convert: (item: unknown) => unknown): Dynamic {
  if (isPythonObject(value)) {
    if ('__members__' in value.constructor) return value;
    const fields = Object.entries(value).map(([name, item]) => [name, convert(item)]);
    return Object.assign(Object.create(Object.getPrototypeOf(value) as object), Object.fromEntries(fields));
  }
  if (isDict(value)) return new Dict(entries(value).map(([key, item]) => [key, convert(item)]));
  if (Array.isArray(value)) return isTuple(value) ? tuple(...value.map(convert)) : list(value).map(convert);
  return value instanceof Set || ArrayBuffer.isView(value) || methodOf(value, 'copy') ? invoke(value, 'copy') : value;
}

function deepcopy(value: unknown): Dynamic {
  return rebuilt(value, deepcopy);
}

export const copy = { copy: (value: unknown): Dynamic => rebuilt(value, (item) => item), deepcopy };
