import type { Relation } from '../../plan/relation.js';
import type { Operator } from '../operators/operator.js';
import type { Catalog } from '../catalog/catalog.js';
import type { Correlation } from './names/correlation.js';
import type { Settings } from '../catalog/configuration.js';
import type { Context } from './names/context.js';
import { descend } from './names/depth.js';
import { resolveRelation } from './resolvers.js';

export type Resolved = WeakMap<Relation, Operator>;

/** A context that resolves each relation once. It looks in all of `caches`, and adds to the first. */
export function createContext(
  settings: Settings,
  catalog: Catalog,
  caches: readonly Resolved[],
  correlation?: Correlation,
): Context {
  const context: Context = {
    settings,
    catalog,
    correlation,
    resolve(relation) {
      const known = caches.find((cache) => cache.has(relation))?.get(relation);
      if (known) return known;
      const operator = descend(() => resolveRelation(relation, context));
      caches[0].set(relation, operator);
      return operator;
    },
    nested: (inner, known) => createContext(settings, catalog, [known ?? new Map(), ...caches], inner),
  };
  return context;
}
