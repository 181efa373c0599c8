/** `collections.namedtuple` and `typing.NamedTuple`. */
import { REPR } from '../../../core/python-repr.js';
import { tuple, Tuple } from '../../../core/value.js';
import { Dict } from '../builtins/hashed-containers.js';
import { factory, withSignature } from '../calling.js';
import type { Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { repr } from '../text/printing.js';

export function namedtuple(name: string, fieldNames: unknown, defaults: unknown = []): Dynamic {
  const fields: string[] = typeof fieldNames === 'string' ? (fieldNames.match(/\w+/g) ?? []) : list(fieldNames);
  const fallbacks = [...new Array<unknown>(fields.length), ...list(defaults)].slice(-fields.length);

  class NamedTuple extends Tuple<unknown> {
    static readonly pythonName = name;

    /** Spark takes a frame's column names from this. */
    get _fields(): string[] {
      return tuple(...fields);
    }

    _asdict(): Dict {
      return new Dict(fields.map((field, i) => [field, this[i]]));
    }

    _replace(changes: Record<string, unknown>): unknown {
      return create(...fields.map((field, i) => (Object.hasOwn(changes, field) ? changes[field] : this[i])));
    }

    [REPR](): string {
      return `${name}(${fields.map((field, i) => `${field}=${repr(this[i])}`).join(', ')})`;
    }
  }

  const parameters = fields.map((field, i) => (fallbacks[i] === undefined ? field : `${field}?`));
  const create = withSignature(`${name}(${parameters.join(', ')})`, (...values): unknown =>
    NamedTuple.from(values, (value, i) => (value === undefined ? fallbacks[i] : value)),
  );
  const _make = (items: unknown): unknown => create(...list(items));
  return Object.assign(factory(NamedTuple, create), { _fields: tuple(...fields), _make });
}

/** A class that extends `typing.NamedTuple`. */
export function namedTupleClass(Class: Dynamic): Dynamic {
  const fields: string[] = Class.__annotations__;
  const create = namedtuple(
    Class.name,
    fields,
    fields.filter((field) => Object.hasOwn(Class, field)).map((field) => Class[field]),
  );
  const { constructor, ...methods } = Object.getOwnPropertyDescriptors(Class.prototype);
  Object.defineProperties(create.prototype, methods);
  return create;
}
