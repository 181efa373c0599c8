/** What an argument may be. Import as `* as is`: `optional('n', is.integer, 20)`. */
import { Float } from './float.js';
import { toLong, type Long } from './long.js';
import { dictEntries, type Dict } from './value.js';

export const REJECTED = Symbol('rejected');

/** `In` is what callers may pass, and `Out` what the function receives. */
export interface Checker<In, Out = In> {
  /** Completes "must be ...". */
  readonly expected: string;
  /** A plain object in this position is a dict, not keywords. */
  readonly takesDict?: boolean;
  /** Must cope with any value, because JavaScript callers are not type-checked. */
  accept(value: In): Out | typeof REJECTED;
}

type AnyChecker = Checker<never, unknown>;
type InputOf<C> = C extends Checker<infer In, unknown> ? In : never;
type OutputOf<C> = C extends Checker<never, infer Out> ? Out : never;

export function checker<In, Out = In>(
  expected: string,
  accept: (value: unknown) => Out | typeof REJECTED,
): Checker<In, Out> {
  return { expected, accept };
}

export function satisfying<T>(expected: string, test: (value: unknown) => boolean): Checker<T> {
  return checker(expected, (value) => (test(value) ? (value as T) : REJECTED));
}

export const string: Checker<string> = satisfying('a string', (value) => typeof value === 'string');

export const boolean: Checker<boolean> = satisfying('a boolean', (value) => typeof value === 'boolean');

export const number: Checker<number | Float, number> = checker('a number', (value) =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Float ? Number(value) : REJECTED,
);

/** A whole number; one beyond 2^53 is rounded. */
export const integer: Checker<number | bigint, number> = checker('an integer', (value) =>
  Number.isInteger(value) || typeof value === 'bigint' ? Number(value) : REJECTED,
);

export const long: Checker<number | bigint, Long> = checker('an integer', (value) =>
  Number.isInteger(value) || typeof value === 'bigint' ? toLong(BigInt(value as Long)) : REJECTED,
);

/** Leaves the checking to the function. */
export function unchecked<T>(options: { takesDict?: boolean } = {}): Checker<T> {
  return { expected: 'a value', ...options, accept: (value) => value };
}

export function callable<T>(): Checker<T> {
  return satisfying('a function', (value) => typeof value === 'function');
}

export function oneOf<const T extends readonly (string | number)[]>(...choices: T): Checker<T[number]> {
  const expected = `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`;
  return satisfying(expected, (value) => choices.includes(value as string));
}

/** The first of the checkers that accepts the value. */
export function either<const List extends readonly AnyChecker[]>(
  ...checkers: List
): Checker<InputOf<List[number]>, OutputOf<List[number]>> {
  return {
    expected: checkers.map((choice) => choice.expected).join(' or '),
    takesDict: checkers.some((choice) => choice.takesDict),
    accept(value) {
      for (const choice of checkers) {
        const accepted = choice.accept(value as never);
        if (accepted !== REJECTED) return accepted as OutputOf<List[number]>;
      }
      return REJECTED;
    },
  };
}

export function listOf<In, Out>(item: Checker<In, Out>): Checker<readonly In[], Out[]> {
  return checker(`a list, each item ${item.expected}`, (value) => {
    if (!Array.isArray(value)) return REJECTED;
    const items = Array.from(value, (entry) => item.accept(entry as In));
    return items.includes(REJECTED) ? REJECTED : (items as Out[]);
  });
}

/** One item or a list of them, as a list. */
export function oneOrMany<In, Out>(item: Checker<In, Out>): Checker<In | readonly In[], Out[]> {
  const list = listOf(item);
  return checker(`${item.expected}, or a list of them`, (value) => list.accept(Array.isArray(value) ? value : [value]));
}

export function dictOf<In, Out>(item: Checker<In, Out>): Checker<Dict<In>, Map<string, Out>> {
  return {
    expected: `a dict, each value ${item.expected}`,
    takesDict: true,
    accept(value) {
      const entries = dictEntries(value)?.map(([key, entry]) => [key, item.accept(entry as In)] as const);
      if (!entries || entries.some(([key, entry]) => typeof key !== 'string' || entry === REJECTED)) return REJECTED;
      return new Map(entries as [string, Out][]);
    },
  };
}

/** Converts what another checker accepts. */
export function mapped<In, Middle, Out>(base: Checker<In, Middle>, convert: (value: Middle) => Out): Checker<In, Out> {
  return {
    ...base,
    accept(value) {
      const accepted = base.accept(value);
      return accepted === REJECTED ? REJECTED : convert(accepted);
    },
  };
}
