import type { Relation } from '../../plan/relation.js';
import type { Catalog, View } from '../catalog/catalog.js';
import type { QueryContext } from '../expressions/query-context.js';
import type { Settings } from '../expressions/settings.js';
import { isVolatile } from '../expressions/tree.js';
import type { Operator } from '../operators/operator.js';
import { operatorsOf } from '../optimize/plan-tree.js';
import { optimizerFor, type Context } from './names/context.js';
import { descend } from './names/depth.js';
import type { OuterQuery } from './names/outer-query.js';
import { resolveRelation } from './resolvers.js';

export type Resolved = WeakMap<Relation, Operator>;

/** What the contexts of one call share. */
interface Resolution extends Pick<Context, 'catalog' | 'optimizer'> {
  /** The views met so far. A statement may replace a view between two relations, so this lasts for one. */
  views?: Map<View, Operator>;
}

/** Each mention of such a view draws numbers of its own. */
function isRandom(root: Operator): boolean {
  return operatorsOf(root).some(({ expressions }) => expressions.some(isVolatile));
}

function contextOf(
  shared: Resolution,
  settings: Settings,
  caches: readonly Resolved[],
  outerQuery?: OuterQuery,
): Context {
  const context: Context = {
    settings,
    catalog: shared.catalog,
    optimizer: shared.optimizer,
    outerQuery,
    resolve(relation) {
      const known = caches.find((cache) => cache.has(relation))?.get(relation);
      if (known) return known;
      const { views } = shared;
      shared.views ??= new Map();
      try {
        const operator = descend(() => resolveRelation(relation, context));
        caches[0].set(relation, operator);
        return operator;
      } finally {
        shared.views = views;
      }
    },
    resolveView(view) {
      const known = view.cached ?? shared.views?.get(view);
      if (known && (view.cached || !isRandom(known))) return known;
      const operator = view.resolve(context);
      shared.views?.set(view, operator);
      return operator;
    },
    nested: (inner, known) => contextOf(shared, settings, [known ?? new Map(), ...caches], inner),
    isolated: (own = settings) => contextOf(shared, own, [new Map(), ...caches]),
  };
  return context;
}

/** A context that resolves each relation once, and keeps the operators in `resolved`. */
export function createContext(settings: Settings, catalog: Catalog, resolved: Resolved, query: QueryContext): Context {
  return contextOf({ catalog, optimizer: optimizerFor(settings, catalog, query) }, settings, [resolved]);
}
