/** Lets one of PySpark's very wide classes be written as several files, each a group of related methods. */

type AnyClass = abstract new (...args: never) => object;

/** Copies the methods and accessors of each group onto `target`. */
export function addMethodGroups(target: AnyClass, groups: readonly AnyClass[]): void {
  for (const group of groups) {
    for (const key of Reflect.ownKeys(group.prototype)) {
      if (key === 'constructor') continue;
      if (Object.hasOwn(target.prototype, key)) throw new Error(`${String(key)} is defined twice on ${target.name}`);
      Object.defineProperty(target.prototype, key, Object.getOwnPropertyDescriptor(group.prototype, key) ?? {});
    }
  }
}

/** Names that promises, test runners, bundlers and consoles look for on any object. */
const PROBES = new Set(
  'then toJSON inspect asymmetricMatch nodeType tagName hasAttribute href size length default message stack'.split(' '),
);

export function isProbe(name: string): boolean {
  return PROBES.has(name) || name.startsWith('_') || name.startsWith('$$') || name.startsWith('@@');
}

/**
 * Python's `__getattr__` and `__setattr__`: the hooks see only names that the class lacks, so its own members stay
 * fast. `get` should return `undefined` for an unknown name that `isProbe`. `set` returns whether it took the name.
 */
export function onMissingMember<T>(
  target: abstract new (...args: never) => object,
  get: (self: T, name: string) => unknown,
  set?: (self: T, name: string, value: unknown) => boolean,
): void {
  const fallback = new Proxy(Object.create(Object.getPrototypeOf(target.prototype) as object) as object, {
    get(base, name, self: T): unknown {
      const isPrototype = Object.hasOwn(self as object, 'constructor');
      return typeof name === 'symbol' || name in base || isPrototype ? Reflect.get(base, name, self) : get(self, name);
    },
    set: (base, name, value, self: T) =>
      (typeof name === 'string' && set?.(self, name, value)) || Reflect.set(base, name, value, self),
  });
  Object.setPrototypeOf(target.prototype, fallback);
}

/** A class that can also be called without `new`, as in Python. */
export type Callable<Class extends new (...args: never) => object> = Class &
  ((...args: ConstructorParameters<Class>) => InstanceType<Class>);

export function callable<Class extends new (...args: never) => object>(target: Class): Callable<Class> {
  return new Proxy(target, { apply: (_, __, args) => Reflect.construct(target, args) as object }) as Callable<Class>;
}
