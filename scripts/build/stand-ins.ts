/** Bundled into the package: what takes the place of a module's exports until one of them is called. */

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Load<Export> = () => Readonly<Record<string, Export>>;

export function loader<Module>(load: () => Module): () => Module {
  let module: Module | undefined;
  return () => (module ??= load());
}

export function standInFunction(load: Load<Method>, name: string): Method {
  // A function takes the name of its key.
  return { [name]: (...args: unknown[]) => load()[name](...args) }[name];
}

export function standInTable(load: Load<Record<string, Method>>, name: string, keys: string[]): object {
  const table = Object.create(null) as Record<string, Method>;
  for (const key of keys) table[key] = (...args) => load()[name][key](...args);
  return table;
}

/** As much of a class as `addMethodGroups` reads. */
export function standInGroup(
  load: Load<{ prototype: Record<PropertyKey, Method> }>,
  name: string,
  methods: PropertyKey[],
  getters: PropertyKey[],
): object {
  const prototype = Object.create(null) as object;
  for (const key of methods) {
    const value: Method = function (...args) {
      return load()[name].prototype[key].apply(this, args);
    };
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
  for (const key of getters) {
    const get: Method = function () {
      return Reflect.get(load()[name].prototype, key, this);
    };
    Object.defineProperty(prototype, key, { get, configurable: true });
  }
  return { prototype };
}
