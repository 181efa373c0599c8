/** Python's `dataclasses` module. */
import { AttributeError } from '../../../core/errors.js';
import { tuple } from '../../../core/value.js';
import { Dict } from '../builtins/hashed-containers.js';
import { readsKeywords, splitArguments, withSignature } from '../calling.js';
import { methodOf, NotImplemented, type Callback, type Dynamic } from '../dynamic.js';
import { compareBuiltins } from '../protocols/comparison.js';
import { isPythonObject } from '../protocols/objects.js';
import { OPERATORS } from '../protocols/operator-table.js';
import { repr } from '../text/printing.js';
import { rebuilt } from './copy.js';

class Field {
  constructor(readonly makeDefault: Callback) {}
}

function defaultOf(attribute: unknown): unknown {
  return attribute instanceof Field ? attribute.makeDefault() : attribute;
}

const fieldsByClass = new WeakMap<object, string[]>();

function fieldsOf(Class: Dynamic): string[] {
  return Class ? (fieldsByClass.get(Class) ?? fieldsOf(Object.getPrototypeOf(Class))) : [];
}

function valuesOf(record: Dynamic): unknown[] {
  return tuple(...fieldsOf(record.constructor).map((field) => record[field]));
}

function initialiser(Class: Dynamic, fields: readonly string[], isFrozen: boolean): Callback {
  const hasDefault = (field: string): boolean =>
    field in Class && (field !== 'name' || Object.getOwnPropertyDescriptor(Class, field)?.writable === true);
  const signature = `__init__(${fields.map((field) => (hasDefault(field) ? `${field}?` : field)).join(', ')})`;
  return withSignature(signature, function (this: Record<string, unknown>, ...values) {
    fields.forEach((field, i) => {
      const value: unknown = values[i] === undefined ? defaultOf(Class[field]) : values[i];
      const refuse = (): never => {
        throw new FrozenInstanceError(`cannot assign to field '${field}'`);
      };
      if (isFrozen) Object.defineProperty(this, field, { enumerable: true, get: () => value, set: refuse });
      else this[field] = value;
    });
    methodOf(this, '__post_init__')?.();
  });
}

class FrozenInstanceError extends AttributeError {
  static override readonly lineage: readonly string[] = ['FrozenInstanceError'];
}

function comparer(symbol: string): [string, Callback] {
  function compare(this: object, other: Dynamic): unknown {
    return other?.constructor === this.constructor
      ? compareBuiltins(symbol, valuesOf(this), valuesOf(other))
      : NotImplemented;
  }
  return [`__${OPERATORS[symbol].special}__`, compare];
}

function makeDataclass(Class: Dynamic, isFrozen = false, isOrdered = false): Dynamic {
  const fields = [...new Set([...fieldsOf(Class), ...Class.__annotations__])];
  fieldsByClass.set(Class, fields);
  const methods: Record<string, Callback> = {
    __init__: initialiser(Class, fields, isFrozen),
    __repr__(this: Dynamic) {
      return `${this.constructor.name}(${fields.map((field) => `${field}=${repr(this[field])}`).join(', ')})`;
    },
    __hash__(this: unknown) {
      return valuesOf(this);
    },
    ...Object.fromEntries(['==', ...(isOrdered ? ['<', '<=', '>', '>='] : [])].map(comparer)),
  };
  for (const [name, method] of Object.entries(methods)) {
    if (!Object.hasOwn(Class.prototype, name)) Class.prototype[name] = method;
  }
  return Class;
}

function asdict(value: unknown): Dynamic {
  if (!isPythonObject(value) || '__members__' in value.constructor) return rebuilt(value, asdict);
  return new Dict(fieldsOf(value.constructor).map((field) => [field, asdict(value[field])]));
}

export const dataclasses = {
  FrozenInstanceError,
  dataclass: withSignature('dataclass(cls?, *, frozen?, order?)', (Class, ...options: []): Dynamic =>
    Class ? makeDataclass(Class) : (decorated: unknown) => makeDataclass(decorated, ...options),
  ),
  field: withSignature(
    'field(*, default?, default_factory?)',
    (fallback, make): Dynamic => new Field(make ?? (() => fallback)),
  ),
  asdict,
  astuple: valuesOf,
  replace: readsKeywords((record: Dynamic, ...args): Dynamic => {
    const changed = { ...record, ...splitArguments(args)[1] };
    return new record.constructor(...fieldsOf(record.constructor).map((field) => changed[field]));
  }),
};
