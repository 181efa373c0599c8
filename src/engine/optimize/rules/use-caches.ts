import { Cached } from '../../operators/cached.js';
import type { Rule } from '../rule.js';

/** Reads a frame that `cache()` was called on from its cache, even where the plan was built before that call. */
export const useCaches: Rule = {
  name: 'use-caches',
  concerns: (operator, _, { cacheOf }) => operator instanceof Cached || cacheOf(operator) !== undefined,
  apply: (plan, { cacheOf, planCache }) =>
    plan.rewritten((_, original) => {
      const [source, cache] =
        original instanceof Cached ? [original.source, original.cache] : [original, cacheOf(original)];
      return cache && new Cached(source, cache, (demand) => planCache(source, demand));
    }),
};
