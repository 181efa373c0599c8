import { isProbe } from './class-composition.js';
import { NotSupportedError } from './errors.js';
import { PYSPARK_NAMES } from './pyspark-names.js';

/** Stands for a name that we lack. Holding it does no harm, as an unused import must not; using it throws. */
function unsupported(name: string): unknown {
  const refuse = (): never => {
    throw new NotSupportedError(name);
  };
  return new Proxy(function () {}, {
    apply: refuse,
    construct: refuse,
    get: (_, key) => (typeof key === 'string' && !isProbe(key) ? refuse() : undefined),
  });
}

/** A module's members, where any other name says that it is not supported yet. */
export function reportingUnsupported<Module extends object>(moduleName: string, members: Module): Module {
  const missing = new Proxy(
    {},
    {
      get: (base, key): unknown =>
        typeof key === 'symbol' || key in base || isProbe(key)
          ? Reflect.get(base, key)
          : unsupported(`${moduleName}.${key}`),
    },
  );
  // An object without a prototype starts as a hash table, which takes hundreds of names far sooner than a literal.
  return Object.setPrototypeOf(Object.assign(Object.create(null), members), missing) as Module;
}

export type Owner = keyof typeof PYSPARK_NAMES;

export function isPySparkName(owner: Owner, name: string): boolean {
  return !name.includes(' ') && ` ${PYSPARK_NAMES[owner]} `.includes(` ${name} `);
}

/** For `onMissingMember`: throws if PySpark's class has the name, which ours evidently lacks. */
export function unsupportedMember(owner: Owner, name: string): undefined {
  if (!isProbe(name) && isPySparkName(owner, name)) throw new NotSupportedError(`${owner}.${name}`);
  return undefined;
}
