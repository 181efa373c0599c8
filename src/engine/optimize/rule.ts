import type { QueryContext } from '../expressions/query-context.js';
import type { RowCache } from '../operators/cached.js';
import type { Demand, Operator } from '../operators/operator.js';
import type { Plan } from './plan-tree.js';

export interface RuleContext {
  readonly query: QueryContext;
  /** What the action will read. */
  readonly demand: Demand;
  /** The cache that `df.cache()` gave an operator, if any. */
  cacheOf(operator: Operator): RowCache | undefined;
  /** The plan that fills an operator's cache. */
  planCache(root: Operator, demand: Demand): Operator;
}

/**
 * A rewrite of a plan. What replaces an operator must have its columns, under the same ids and in the same order, and
 * give the same rows. It must not evaluate anything that can fail on a row where Spark would not.
 */
export interface Rule {
  /** As `spark.flintframe.optimizer.excludedRules` takes it. */
  readonly name: string;
  /** A quick test. The rule is skipped unless some operator of the plan passes. */
  concerns(operator: Operator, plan: Plan, context: RuleContext): boolean;
  apply(plan: Plan, context: RuleContext): Operator;
}
