import { IllegalArgumentException } from '../../core/errors.js';
import type { Batch } from '../expressions/batch.js';
import type { QueryContext } from '../expressions/query-context.js';
import type { Settings } from '../expressions/settings.js';
import { collect } from '../operators/collect.js';
import { wholeOf, type Demand, type Operator } from '../operators/operator.js';
import { Plan } from './plan-tree.js';
import type { Rule, RuleContext } from './rule.js';
import { chooseBuildSides } from './rules/choose-build-sides.js';
import { factorConditions } from './rules/factor-conditions.js';
import { flattenUnions } from './rules/flatten-unions.js';
import { indexRepeatedPlans } from './rules/index-repeated-plans.js';
import { joinSubqueries } from './rules/join-subqueries.js';
import { openTables } from './rules/open-tables.js';
import { orderJoins } from './rules/order-joins.js';
import { prunePartitions } from './rules/prune-partitions.js';
import { pushFilters } from './rules/push-filters.js';
import { sharePlans } from './rules/share-plans.js';
import { skipRowGroups } from './rules/skip-row-groups.js';
import { transposeWindows } from './rules/transpose-windows.js';
import { useCaches } from './rules/use-caches.js';

const EXCLUDED_RULES = 'spark.flintframe.optimizer.excludedRules';

/** In the order in which they run, each once. */
export const RULES: readonly Rule[] = [
  useCaches,
  openTables,
  flattenUnions,
  factorConditions,
  pushFilters,
  transposeWindows,
  orderJoins,
  joinSubqueries,
  prunePartitions,
  skipRowGroups,
  indexRepeatedPlans,
  chooseBuildSides,
  sharePlans,
];

/** The rules that the settings leave on. */
function rulesUnder(settings: Settings): readonly Rule[] {
  const excluded =
    settings
      .get(EXCLUDED_RULES)
      ?.split(/[\s,]+/)
      .filter(Boolean) ?? [];
  const unknown = excluded.find((name) => name !== '*' && !RULES.some((rule) => rule.name === name));
  if (unknown === undefined) return excluded.includes('*') ? [] : RULES.filter(({ name }) => !excluded.includes(name));
  const names = RULES.map(({ name }) => name).join(', ');
  throw new IllegalArgumentException(null, `${EXCLUDED_RULES} takes * or some of ${names}; not '${unknown}'.`);
}

/** Makes plans for one query. */
export class Optimizer {
  constructor(
    private readonly settings: Settings,
    readonly query: QueryContext,
    private readonly cacheOf: RuleContext['cacheOf'],
  ) {}

  /** A plan that gives what `root` would for this demand. */
  optimize(root: Operator, demand: Demand, cacheOf = this.cacheOf): Operator {
    const context: RuleContext = {
      query: this.query,
      demand,
      cacheOf,
      planCache: (top, asked) =>
        this.optimize(top, asked, (other) => (other === top ? undefined : this.cacheOf(other))),
    };
    let plan = new Plan(root);
    for (const rule of rulesUnder(this.settings)) {
      if (!plan.operators.some((operator) => rule.concerns(operator, plan, context))) continue;
      const rewritten = rule.apply(plan, context);
      if (rewritten !== plan.root) plan = new Plan(rewritten);
    }
    return plan.root;
  }

  batches(root: Operator, demand: Demand = wholeOf(root)): Iterable<Batch> {
    return this.optimize(root, demand).batches(demand, this.query);
  }

  /** `what` names the consumer if there are too many rows. */
  collect(root: Operator, what: string, demand: Demand = wholeOf(root)): Batch {
    return collect(this.optimize(root, demand), demand, this.query, what);
  }
}
