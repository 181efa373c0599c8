/** Python's calling convention for the program's own functions and the runtime's. */
import { PythonTypeError } from '../../core/errors.js';
import { isMarkedKeywords } from '../../core/signature.js';
import type { Callback, Dynamic } from './dynamic.js';

interface Shape {
  readonly name: string;
  readonly parameters: readonly { readonly id: string; readonly isOptional: boolean }[];
  readonly positionalCount: number;
  readonly hasRest: boolean;
  readonly hasKeywords: boolean;
}

function readSignature(signature: string): Shape {
  const [name, list] = signature.slice(0, -1).split('(');
  const words = list.split(', ').filter(Boolean);
  const firstStar = words.findIndex((word) => word.startsWith('*'));
  const plain = words.filter((word) => !word.startsWith('*'));
  return {
    name,
    parameters: plain.map((word) => ({ id: word.replace('?', ''), isOptional: word.endsWith('?') })),
    positionalCount: firstStar < 0 ? plain.length : firstStar,
    hasRest: words.some((word) => /^\*[^*]/.test(word)),
    hasKeywords: words.some((word) => word.startsWith('**')),
  };
}

/** The positional arguments, and the keywords if the last argument is marked as such. */
export function splitArguments(args: readonly unknown[]): [positional: Dynamic[], named: Record<string, Dynamic>] {
  const last = args.at(-1);
  return isMarkedKeywords(last) ? [args.slice(0, -1), last as Record<string, unknown>] : [[...args], {}];
}

function listed(ids: readonly string[]): string {
  const names = ids.map((id) => `'${id}'`);
  return names.length < 3 ? names.join(' and ') : `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function bind({ name, parameters, positionalCount, hasRest, hasKeywords }: Shape, args: readonly unknown[]): unknown[] {
  const [positional, named] = splitArguments(args);
  const fail = (problem: string): never => {
    throw new PythonTypeError(`${name}() ${problem}`);
  };
  if (positional.length > positionalCount && !hasRest) {
    const given = `${positional.length} ${positional.length === 1 ? 'was' : 'were'} given`;
    fail(`takes ${counted(positionalCount, 'positional argument')} but ${given}`);
  }
  const values = parameters.map(({ isOptional }, i): unknown => {
    if (i >= Math.min(positionalCount, positional.length)) return undefined;
    return isOptional ? positional[i] : (positional[i] ?? null);
  });
  const extra: [string, unknown][] = [];
  for (const [id, value] of Object.entries(named)) {
    const position = parameters.findIndex((parameter) => parameter.id === id);
    if (position < 0 && !hasKeywords) fail(`got an unexpected keyword argument '${id}'`);
    if (position < 0) extra.push([id, value]);
    else if (values[position] !== undefined) fail(`got multiple values for argument '${id}'`);
    else values[position] = value ?? null;
  }
  const missing = parameters.filter(({ isOptional }, i) => !isOptional && values[i] === undefined);
  if (missing.length > 0) {
    const kind = parameters.indexOf(missing[0]) < positionalCount ? 'positional' : 'keyword-only';
    fail(`missing ${counted(missing.length, `required ${kind} argument`)}: ${listed(missing.map(({ id }) => id))}`);
  }
  return [...values, ...(hasKeywords ? [Object.fromEntries(extra)] : []), ...positional.slice(positionalCount)];
}

const keywordReaders = new WeakSet<object>();

/** Declares that a function looks for marked keywords. Any other would take them for a dict. */
export function readsKeywords<Target extends Callback>(target: Target): Target {
  keywordReaders.add(target);
  return target;
}

export function acceptsKeywords(target: unknown): boolean {
  return typeof target === 'function' && keywordReaders.has(target);
}

export function named<Target extends Callback>(name: string, target: Target): Target {
  return Object.defineProperty(target, 'name', { value: name });
}

/**
 * Lets a function be called with `keywords({...})`. In `'f(a, b?, *args, c?, **options)'`, `?` marks a default. The
 * function receives the named parameters in order, then the dict of other keywords, then the other arguments.
 */
export function withSignature<Result>(
  signature: string,
  target: (...args: Dynamic[]) => Result,
): (...args: Dynamic[]) => Result {
  let shape: Shape | undefined;
  function call(this: unknown, ...args: unknown[]): Result {
    return target.apply(this, bind((shape ??= readSignature(signature)), args));
  }
  // Higher-order functions such as F.transform count their callback's parameters.
  Object.defineProperty(call, 'length', { value: target.length });
  return readsKeywords(named(signature.slice(0, signature.indexOf('(')), call));
}

/** A method as a function of `self` and its arguments, which is what a decorator expects. */
export function selfFirst(method: Callback): Callback {
  return named(method.name, (self, ...args) => method.apply(self, args));
}

/** The reverse of `selfFirst`. */
export function asMethod(target: Callback): Callback {
  return function (this: unknown, ...args) {
    return target(this, ...args);
  };
}

/** Lets a class be called as Python calls it, and still serve `isinstance`. */
export function factory(Class: { readonly pythonName: string; prototype: unknown }, create: Callback): Callback {
  return readsKeywords(Object.assign(named(Class.pythonName, create), { prototype: Class.prototype }));
}
