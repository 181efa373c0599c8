/** Python's `enum` module. A class is defined as any other, and `enumMembers` then turns its attributes into members. */
import { AttributeError, KeyError, NotSupportedError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { Tuple } from '../../../core/value.js';
import { Dict } from '../builtins/hashed-containers.js';
import { isInt } from '../builtins/numbers.js';
import { max } from '../builtins/looping.js';
import { methodOf, type Dynamic } from '../dynamic.js';
import { exception } from '../exceptions.js';
import { equals } from '../protocols/comparison.js';
import { PythonObject, type OpenClass } from '../protocols/objects.js';
import { abs, add, neg } from '../protocols/operators.js';
import { className, typeName } from '../protocols/types.js';
import { format } from '../text/format-spec.js';
import { repr, str } from '../text/printing.js';

const AUTO = Symbol('auto');

/** Without the aliases. */
function membersOf(Class: Dynamic): Dynamic[] {
  if (!Class.__members__) throw new NotSupportedError('Making an enum by calling Enum');
  return [...new Set((Class.__members__ as Dict).values())];
}

function memberFor(Class: Dynamic, value: unknown): Dynamic {
  const member: unknown =
    membersOf(Class).find((other) => other === value || equals(other.value, value)) ??
    methodOf(Class, '_missing_')?.(value);
  if (!member) throw new ValueError(`${repr(value)} is not a valid ${className(Class)}`);
  return member;
}

/** `Color(1)` finds a member, so this stands in for the base's constructor, which would call `__init__`. */
function findMember(value: unknown): Dynamic {
  return memberFor(new.target, value);
}
findMember.prototype = PythonObject.prototype;

const Enum: OpenClass = class Enum extends (findMember as unknown as OpenClass) {
  declare static __members__: Dict;

  static __iter__(): unknown[] {
    return membersOf(this);
  }

  static __len__(): number {
    return membersOf(this).length;
  }

  static __contains__(member: unknown): boolean {
    if (member instanceof Enum) return member instanceof this;
    throw new PythonTypeError(`unsupported operand type(s) for 'in': '${typeName(member)}' and 'EnumType'`);
  }

  static __getitem__(name: unknown): unknown {
    if (!this.__members__.has(name)) throw exception(KeyError, name);
    return this.__members__.get(name);
  }

  static __repr__(): string {
    return `<enum '${className(this)}'>`;
  }

  __repr__(): string {
    return `<${className(this.constructor)}.${this.name}: ${repr(this.value)}>`;
  }

  __str__(): string {
    return `${className(this.constructor)}.${this.name}`;
  }

  __format__(spec: string): string {
    return format(str(this), spec);
  }
};

/** Operators, `int` and the like take a value that has `__index__` for that integer. */
const IntEnum: OpenClass = class IntEnum extends Enum {
  __index__(): number {
    return this.value;
  }

  __str__(): string {
    return str(this.value);
  }

  __format__(spec: string): string {
    return format(this.value, spec);
  }

  __neg__(): unknown {
    return neg(this.value);
  }

  __abs__(): unknown {
    return abs(this.value);
  }
};

function createMember(Class: Dynamic, name: string, value: unknown): Dynamic {
  const member = Object.create(Class.prototype as object);
  if (member instanceof IntEnum && !isInt(value)) throw new NotSupportedError('An IntEnum whose value is not an int');
  for (const [key, held] of Object.entries({ name, value })) {
    const refuse = (): never => {
      throw new AttributeError(`<enum 'Enum'> cannot set attribute '${key}'`);
    };
    Object.defineProperty(member, key, { get: () => held, set: refuse });
  }
  member.__init__(...(value instanceof Tuple ? value : [value]));
  return member;
}

/** Turns these attributes of a class into its members. One that repeats a value is another name for the first. */
export function enumMembers(Class: Dynamic, names: readonly string[]): void {
  Class.__members__ = new Dict();
  for (const name of names.filter((other) => typeof Class[other] !== 'function')) {
    const earlier = membersOf(Class);
    const value: unknown = Class[name] === AUTO ? nextValue(earlier) : Class[name];
    Class[name] = earlier.find((member) => equals(member.value, value)) ?? createMember(Class, name, value);
    Class.__members__.set(name, Class[name]);
  }
}

function nextValue(earlier: readonly Dynamic[]): unknown {
  return earlier.length === 0 ? 1 : add(max(earlier.map((member) => member.value)), 1);
}

function unique(Class: Dynamic): Dynamic {
  const aliases = [...(Class.__members__ as Dict)].filter(([name, member]) => name !== member.name);
  if (aliases.length === 0) return Class;
  const listed = aliases.map(([name, member]) => `${name} -> ${member.name}`).join(', ');
  throw new ValueError(`duplicate values found in ${repr(Class)}: ${listed}`);
}

export const enum_ = { Enum, IntEnum, auto: (): Dynamic => AUTO, unique };
