import { isProbe, onMissingMember } from './class-composition.js';
import type { DataType } from './data-type.js';
import { IndexError, PySparkAttributeError, PySparkTypeError, PySparkValueError, ValueError } from './errors.js';
import { Float } from './float.js';
import { INSPECT, repr, REPR } from './python-repr.js';
import { dictEntries, isPlainObject, type Input, type Value } from './value.js';

/** The names and, for a row that came out of a frame, the types of its fields. Rows of one result share it. */
export interface RowLayout {
  readonly names?: readonly string[];
  readonly types?: readonly DataType[];
}

type AnyRow = new (values: readonly unknown[]) => Row;

const LAYOUT = Symbol('layout');

class RowBase implements Iterable<Value> {
  declare readonly [LAYOUT]: RowLayout;
  readonly #values: readonly Value[];

  constructor(values: readonly unknown[]) {
    this.#values = values as Value[];
  }

  /** The field names, if the row has them. */
  get __fields__(): string[] | undefined {
    return this[LAYOUT].names?.slice();
  }

  /** The number of fields, unless a field is itself named `length`. */
  get length(): number {
    return this.#values.length;
  }

  /** The field at a position (negative from the end) or with a name. `row.name` and `row[0]` work too. */
  get<T extends Value = Value>(field: string | number): T {
    const position = typeof field === 'number' ? field : (this[LAYOUT].names?.indexOf(field) ?? -1);
    if (typeof field === 'string' && position < 0) throw new PySparkValueError(null, `Row has no field '${field}'.`);
    if (position >= this.#values.length || position < -this.#values.length) {
      throw new IndexError('tuple index out of range');
    }
    return this.#values.at(position) as T;
  }

  /** The fields by name; with `recursive`, nested rows too. */
  asDict(recursive: boolean | { recursive?: boolean } = false): Record<string, Value> {
    const { names } = this[LAYOUT];
    if (!names) throw new PySparkTypeError('CANNOT_CONVERT_TYPE', 'A Row without field names cannot become a dict.');
    const isDeep = typeof recursive === 'object' ? recursive.recursive : recursive;
    return Object.fromEntries(names.map((name, i) => [name, isDeep ? plain(this.#values[i]) : this.#values[i]]));
  }

  /** Whether another row, or a list, has the same values. As in PySpark, the names of the fields do not matter. */
  equals(other: unknown): boolean {
    return sameValue(this, other);
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.#values[Symbol.iterator]();
  }

  toJSON(): unknown {
    return this[LAYOUT].names ? RowBase.prototype.asDict.call(this) : this.#values;
  }

  toString(): string {
    const { names, types } = this[LAYOUT];
    const items = this.#values.map((value, i) => repr(value, types?.[i]));
    if (!names) return `<Row(${items.join(', ')})>`;
    return `Row(${items.map((item, i) => `${names[i]}=${item}`).join(', ')})`;
  }

  [REPR](): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** A subclass whose rows also give their fields by position. */
  static withLayout(layout: RowLayout, width: number): AnyRow {
    const named = (layout.names ?? [])
      .map((name, position) => ({ name, position }))
      .filter(({ name }) => !['__proto__', 'constructor', 'toString', 'toJSON'].includes(name) && !/^\d+$/.test(name))
      // Of two fields with one name, the first wins.
      .filter(({ name, position }) => layout.names?.indexOf(name) === position);
    class Row extends RowBase {
      constructor(values: readonly unknown[]) {
        super(values);
        // Own properties, so that spreading, `Object.keys` and test matchers see the fields.
        for (const { name, position } of named) (this as Record<string, unknown>)[name] = values[position];
      }
    }
    Object.defineProperty(Row.prototype, LAYOUT, { value: layout });
    // Declaring the fields lets them hide members, and keeps their assignment away from the slow `onMissingMember`.
    for (const { name } of named) Object.defineProperty(Row.prototype, name, { writable: true });
    for (let position = 0; position < width; position++) {
      Object.defineProperty(Row.prototype, position, {
        get(this: RowBase): Value {
          return this.#values[position];
        },
      });
    }
    return Row as unknown as AnyRow;
  }
}

function sameValue(left: unknown, right: unknown): boolean {
  const [first, second] = [left, right].map((value) =>
    value instanceof RowBase ? [...value] : (dictEntries(value)?.sort() ?? value),
  );
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, i) => sameValue(item, second[i]));
  }
  const comparable = (value: unknown): string => repr(value instanceof Float ? value.value : value);
  return comparable(first) === comparable(second);
}

/** Python's `tuple.count` and `tuple.index`. They are left out of the type, where fields often have these names. */
function tupleMethod(row: RowBase, name: 'count' | 'index'): (value: unknown) => number {
  return (value) => {
    const positions = [...row].flatMap((item, position) => (sameValue(item, value) ? position : []));
    if (name === 'index' && positions.length === 0) throw new ValueError(`${repr(value)} is not in the row`);
    return name === 'count' ? positions.length : positions[0];
  };
}

onMissingMember<RowBase>(RowBase, (row, name) => {
  if (name === 'count' || name === 'index') return tupleMethod(row, name);
  if (/^-?\d+$/.test(name)) return RowBase.prototype.get.call(row, Number(name));
  if (isProbe(name)) return undefined;
  throw new PySparkAttributeError('ATTRIBUTE_NOT_SUPPORTED', `The Row has no field \`${name}\`.`);
});

function plain(value: Value): Value {
  if (value instanceof RowBase) return value.asDict(true) as unknown as Value;
  if (Array.isArray(value)) return value.map(plain);
  return value instanceof Map ? new Map([...value].map(([key, item]) => [key, plain(item)])) : value;
}

/** One row of a result: `row.name`, `row[0]`, `row.get<number>('name')`, or `const [a, b] = row`. */
export type Row = RowBase & { readonly [field: string]: Value };

const MAX_CACHED_LAYOUTS = 256;
const classes = new Map<string, AnyRow>();

/** Makes rows of one layout. */
export function rowMaker(layout: RowLayout, width: number): (values: readonly unknown[]) => Row {
  const key = JSON.stringify([width, layout.names, layout.types]);
  if (classes.size > MAX_CACHED_LAYOUTS) classes.clear();
  const RowClass = classes.get(key) ?? RowBase.withLayout(layout, width);
  classes.set(key, RowClass);
  return (values) => new RowClass(values);
}

export function rowLayout(row: Row): RowLayout {
  return row[LAYOUT];
}

/** `Row('name', 'age')`, which makes rows with those fields when called. */
export type RowTemplate = Row & ((...values: Input[]) => Row);

interface RowConstructor {
  /** A row with named fields: `Row({ name: 'Ada', age: 36 })`. */
  (fields: Readonly<Record<string, Input>>): Row;
  /** A template: `const Person = Row('name', 'age'); Person('Ada', 36)`. */
  (...names: string[]): RowTemplate;
  (...values: Input[]): Row;
  new (fields: Readonly<Record<string, Input>>): Row;
  new (...values: Input[]): Row;
  [Symbol.hasInstance](value: unknown): value is Row;
}

function createRow(...args: unknown[]): Row {
  if (args.length === 1 && isPlainObject(args[0])) {
    const names = Object.keys(args[0]);
    return rowMaker({ names }, names.length)(Object.values(args[0]));
  }
  const row = rowMaker({}, args.length)(args);
  return args.length > 0 && args.every((name) => typeof name === 'string') ? asTemplate(row, args) : row;
}

function asTemplate(row: Row, names: string[]): Row {
  const fill = (...values: unknown[]): Row => {
    if (values.length > names.length) {
      throw new PySparkValueError('TOO_MANY_VALUES', `Expected ${names.length} values but got ${values.length}.`);
    }
    return rowMaker({ names: names.slice(0, values.length) }, values.length)(values);
  };
  return new Proxy(fill, {
    getPrototypeOf: () => Object.getPrototypeOf(row) as object,
    get(_, key): unknown {
      const member: unknown = Reflect.get(row, key);
      return typeof member === 'function' ? member.bind(row) : member;
    },
  }) as unknown as Row;
}

export const Row = Object.defineProperties(createRow, {
  name: { value: 'Row' },
  prototype: { value: RowBase.prototype },
}) as unknown as RowConstructor;
