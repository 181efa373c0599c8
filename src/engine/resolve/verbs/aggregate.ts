/** `groupBy`, `rollup`, `cube`, `groupingSets` and `pivot`. */
import { AnalysisException } from '../../../core/errors.js';
import type { Expression } from '../../../plan/expression.js';
import type { Aggregate } from '../../../plan/relation.js';
import { identityOf } from '../../expressions/identity.js';
import type { Node } from '../../expressions/node.js';
import { hasGroupingCall, misplacedGrouping } from '../../functions/aggregates/grouping-functions.js';
import type { Operator } from '../../operators/operator.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { cubeSets, rollupSets } from '../relations/grouping-sets.js';
import { Grouping } from '../relations/grouping.js';
import { planAggregation, planSelection } from '../relations/selection.js';
import { planPivot } from './pivot.js';

function hasStar(expression: Expression): boolean {
  if (expression.kind === 'alias') return hasStar(expression.child);
  return expression.kind === 'call' ? expression.args.some(hasStar) : expression.kind === 'star';
}

export function resolveAggregate(relation: Aggregate, context: Context): Operator {
  const { groupingSets, pivot } = relation;
  const input = context.resolve(relation.input);
  const binder = binderFor(input, context);
  const keys = binder.bindAll(relation.keys);
  const aggregates = binder.bindSelection(relation.aggregates);
  const columns = [...keys, ...aggregates];
  if (groupingSets) {
    const sets = typeof groupingSets === 'string' ? groupingSets : groupingSets.map((set) => binder.bindAll(set));
    const grouping = groupBySets(input, keys, sets);
    const lifted = columns.map((column) => grouping.lift(column));
    return planSelection(grouping.aggregation(), lifted);
  }
  if (columns.some(hasGroupingCall)) throw misplacedGrouping();
  if (!pivot) return planAggregation(input, keys, columns);
  if (relation.aggregates.some(hasStar)) {
    throw new AnalysisException('INVALID_USAGE_OF_STAR_OR_REGEX', 'A pivot cannot aggregate a star. Use count().');
  }
  const values = pivot.values && binder.bindAll(pivot.values);
  return planPivot(input, { keys, column: binder.bind(pivot.column), values, aggregates }, context);
}

function groupBySets(input: Operator, keys: readonly Node[], sets: 'rollup' | 'cube' | Node[][]): Grouping {
  if (typeof sets === 'string') {
    const positional = (sets === 'rollup' ? rollupSets : cubeSets)(keys.length);
    return groupBySets(
      input,
      keys,
      positional.map((set) => set.map((position) => keys[position])),
    );
  }
  const distinct = new Map([...keys, ...sets.flat()].map((key) => [identityOf(key), key]));
  const identities = [...distinct.keys()];
  const positions = sets.map((set) => set.map((key) => identities.indexOf(identityOf(key))));
  return Grouping.by(input, [...distinct.values()], positions);
}
