/** Python's calling convention: arguments in order, then keywords in a trailing object. */
import { REJECTED, type Checker } from './checkers.js';
import { PySparkTypeError, PythonTypeError } from './errors.js';
import { nearestNames } from './nearest-names.js';
import { pythonTypeName } from './python-repr.js';
import { isPlainObject } from './value.js';

export interface Parameter<
  Name extends string = string,
  In = never,
  Out = unknown,
  Optional extends boolean = boolean,
> {
  readonly name: Name;
  readonly checker: Checker<In, Out>;
  readonly optional: Optional;
  readonly fallback?: unknown;
}

export type Parameters = readonly Parameter[];

export function required<Name extends string, In, Out>(
  name: Name,
  checker: Checker<In, Out>,
): Parameter<Name, In, Out, false> {
  return { name, checker, optional: false };
}

/** Leaving the argument out, or passing `null` for Python's `None`, gives the fallback. */
export function optional<Name extends string, In, Out>(
  name: Name,
  checker: Checker<In, Out>,
): Parameter<Name, In, Out | undefined, true>;
export function optional<Name extends string, In, Out>(
  name: Name,
  checker: Checker<In, Out>,
  fallback: NoInfer<In>,
): Parameter<Name, In, Out, true>;
export function optional(name: string, checker: Checker<never, unknown>, fallback?: unknown): Parameter {
  return { name, checker, optional: true, fallback };
}

type InputOf<P> =
  P extends Parameter<string, infer In, unknown, infer Optional>
    ? In | (Optional extends true ? null | undefined : never)
    : never;

type OutputOf<P> = P extends Parameter<string, never, infer Out> ? Out : never;

type Keywords<List extends Parameters> = {
  [P in List[number] as P['optional'] extends true ? never : P['name']]: InputOf<P>;
} & { [P in List[number] as P['optional'] extends true ? P['name'] : never]?: InputOf<P> };

/** Every way to pass the parameters: some by position, the rest as keywords. */
export type Forms<List extends Parameters> = List extends readonly [
  infer First extends Parameter,
  ...infer Rest extends Parameters,
]
  ? (First['optional'] extends true ? [] : never) | [InputOf<First>, ...Forms<Rest>] | [keywords: Keywords<List>]
  : [];

export type Bound<List extends Parameters> = { [P in List[number] as P['name']]: OutputOf<P> };

/** The arguments of a function with that signature: `show(...args: Call<typeof SHOW>)`. */
export type Call<S> = S extends Signature<infer List> ? Forms<List> : never;

const markedKeywords = new WeakSet<object>();

/** Marks an object as keywords where it would be taken for a dict: `df.fillna(keywords({ value: 0 }))`. */
export function keywords<T extends object>(values: T): T {
  const marked = { ...values };
  markedKeywords.add(marked);
  return marked;
}

export function isMarkedKeywords(value: unknown): boolean {
  return isPlainObject(value) && markedKeywords.has(value);
}

/** For functions that take `*args`: the arguments, and the trailing keywords to give to `Signature.bind`. */
export function splitKeywords(args: readonly unknown[]): [positional: unknown[], keywords: unknown[]] {
  const count = isPlainObject(args.at(-1)) ? args.length - 1 : args.length;
  return [args.slice(0, count), args.slice(count)];
}

export class Signature<List extends Parameters> {
  constructor(
    readonly name: string,
    readonly parameters: List,
    private readonly wrongType: (message: string) => Error,
  ) {}

  /** Matches arguments to parameters, checks each, and fills in the defaults. */
  bind(args: readonly unknown[]): Bound<List> {
    const given = this.match(args);
    const bound: Record<string, unknown> = {};
    for (const { name, checker, optional, fallback } of this.parameters) {
      if (!optional && !given.has(name)) throw new PythonTypeError(`${this.name}() is missing the argument '${name}'`);
      const value = optional ? (given.get(name) ?? fallback) : given.get(name);
      if (optional && value === undefined) continue;
      bound[name] = checker.accept(value as never);
      if (bound[name] === REJECTED) {
        throw this.wrongType(`${this.name}(): '${name}' must be ${checker.expected}, not ${pythonTypeName(value)}.`);
      }
    }
    return bound as Bound<List>;
  }

  private match(args: readonly unknown[]): Map<string, unknown> {
    const names = this.parameters.map((parameter) => parameter.name);
    const last = args.at(-1);
    const isDict = this.parameters[args.length - 1]?.checker.takesDict && !isMarkedKeywords(last);
    const named = isPlainObject(last) && !isDict ? last : undefined;
    const positional = named ? args.slice(0, -1) : args;
    if (positional.length > names.length) {
      throw new PythonTypeError(`${this.name}() takes at most ${names.length} arguments but got ${positional.length}`);
    }
    const given = new Map<string, unknown>();
    positional.forEach((value, position) => value !== undefined && given.set(names[position], value));
    for (const [name, value] of Object.entries(named ?? {})) {
      if (!names.includes(name)) {
        const hint = nearestNames(name, names, 1).map((nearest) => `. Did you mean '${nearest}'?`);
        throw new PythonTypeError(`${this.name}() got an unexpected keyword argument '${name}'${hint.join('')}`);
      }
      if (value === undefined) continue;
      if (given.has(name)) throw new PythonTypeError(`${this.name}() got multiple values for argument '${name}'`);
      given.set(name, value);
    }
    return given;
  }
}

export function notExpectedType(message: string): PySparkTypeError {
  return new PySparkTypeError('NOT_EXPECTED_TYPE', message);
}

/** The signature of a `pyspark.sql` function. */
export function signature<const List extends Parameters>(name: string, ...parameters: List): Signature<List> {
  return new Signature(name, parameters, notExpectedType);
}

/** The signature of a pandas or plain Python function, where a wrong type is a plain `TypeError`. */
export function pythonSignature<const List extends Parameters>(name: string, ...parameters: List): Signature<List> {
  return new Signature(name, parameters, (message) => new PythonTypeError(message));
}
