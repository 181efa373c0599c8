import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { NotSupportedError } from '../../core/errors.js';

/** A value whose type Python does not declare and the porter could not infer. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Dynamic = any;

export type Callback = (...args: Dynamic[]) => Dynamic;

/** The methods and attributes that Python gives a type whose JavaScript class is not ours to extend. */
export interface Behaviour<Self = Dynamic> {
  readonly methods: Readonly<Record<string, (self: Self, ...args: Dynamic[]) => unknown>>;
  readonly properties?: Readonly<Record<string, (self: Self) => unknown>>;
}

/** What an operator's method returns to let the other operand try. */
export const NotImplemented = Symbol('NotImplemented');

export function isObject(value: unknown): value is Record<PropertyKey, Dynamic> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** A method that the object's class really has. A plain read could make up a column, or throw. */
export function methodOf(value: unknown, name: string): Callback | undefined {
  if (!isObject(value) || !(name in value) || typeof value[name] !== 'function') return undefined;
  return (...args) => value[name](...args);
}

/** The integer that a member of an `IntEnum` stands for. Any other value stays as it is. */
export function indexOr(value: unknown): unknown {
  return typeof value === 'object' ? (methodOf(value, '__index__')?.() ?? value) : value;
}

/** A Series, a pandas DataFrame, an Index, or one of a frame's rows. */
export function isPandas(value: unknown): value is Record<string, Callback> {
  return isObject(value) && 'getitem' in value && ('truediv' in value || 'tolist' in value);
}

export function ownEntry<Entry>(table: Readonly<Record<string, Entry>> | undefined, name: string): Entry | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Whether JavaScript will not call the value without `new`. */
export function isJavaScriptClass(value: unknown): boolean {
  return typeof value === 'function' && /^class\b/.test(Function.prototype.toString.call(value));
}

/** For a class that has only some of Python's members: any other is one that we lack, not an `AttributeError`. */
export function refuseOtherMembers(Class: abstract new (...args: never) => object, pythonName: string): void {
  onMissingMember(Class, (_, name) => {
    if (isProbe(name)) return undefined;
    throw new NotSupportedError(`${pythonName}.${name}`);
  });
}
