/** The bases of the program's own classes. */
import { callable } from '../../../core/class-composition.js';
import { NotSupportedError } from '../../../core/errors.js';
import { identityOf } from '../../../core/python-keys.js';
import { REPR } from '../../../core/python-repr.js';
import { splitArguments } from '../calling.js';
import { isObject, methodOf, type Dynamic } from '../dynamic.js';
import { setArguments } from '../exceptions.js';
import { iter } from './iteration.js';
import { className } from './types.js';

/** A class whose objects can have any attribute. */
export interface OpenClass {
  new (...args: Dynamic[]): { [attribute: string]: Dynamic };
  [attribute: string]: Dynamic;
}

const OF_THE_PROGRAM = Symbol('of the program');

export function isPythonObject(value: unknown): value is Record<string, Dynamic> {
  return isObject(value) && OF_THE_PROGRAM in value;
}

/** Python's `object`. Its constructor calls `__init__`. */
export const PythonObject: OpenClass = class PythonObject {
  static {
    // The library knows a type by its name, as in `astype(object)`.
    Object.defineProperty(this, 'name', { value: 'object' });
  }

  constructor(...args: unknown[]) {
    this.__init__(...args);
  }

  get [OF_THE_PROGRAM](): boolean {
    return true;
  }

  __init__(..._args: unknown[]): void {}

  [Symbol.iterator](): Iterator<unknown> {
    return iter(methodOf(this, '__iter__') ? this : null)[Symbol.iterator]();
  }

  [REPR](): string {
    const address = identityOf(this).toString(16).padStart(12, '0');
    return methodOf(this, '__repr__')?.() ?? `<__main__.${this.constructor.name} object at 0x${address}>`;
  }
};

/** A base for a class of the program that extends one of Python's. Only exceptions can be extended. */
export function extensible(base: unknown): OpenClass {
  const prototype: unknown = isObject(base) ? base.prototype : undefined;
  if (isPythonObject(prototype)) return base as OpenClass;
  if (!(prototype instanceof Error)) throw new NotSupportedError(`A subclass of ${className(base)}`);
  return class extends (base as new () => Error) {
    constructor(...args: unknown[]) {
      super();
      Object.defineProperty(this, 'name', { value: new.target.name, enumerable: false });
      setArguments(this, splitArguments(args)[0]);
      this.__init__(...args);
    }

    get [OF_THE_PROGRAM](): boolean {
      return true;
    }

    __init__(...args: unknown[]): void {
      setArguments(this, splitArguments(args)[0]);
    }
  };
}

const standIns = new WeakMap<object, unknown>();

/** A class as a value, which can be called without `new`. */
export function classValue(Class: new (...args: never) => object): Dynamic {
  if (!standIns.has(Class)) standIns.set(Class, callable(Class));
  return standIns.get(Class);
}

export function id(value: unknown): number {
  if (!isObject(value)) throw new NotSupportedError('id() of a number or a string');
  return identityOf(value);
}

/** The attributes of one of the program's objects. */
export function vars(value: unknown): Dynamic {
  if (!isPythonObject(value)) {
    throw new NotSupportedError('vars() of an object whose class the program does not define');
  }
  return Object.fromEntries(Object.entries(value));
}

/** What calling the value runs: its `__call__`, if it is an object that has one. */
export function asFunction(value: unknown): Dynamic {
  return methodOf(value, '__call__') ?? value;
}
