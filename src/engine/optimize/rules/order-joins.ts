import { Join } from '../../operators/joins/join.js';
import type { Operator } from '../../operators/operator.js';
import { withOutput } from '../../operators/project.js';
import { RowEstimates } from '../estimates/row-estimates.js';
import { bestOrder, linksOf, type Order } from '../join-order.js';
import type { Rule } from '../rule.js';

function joinedIn({ tables, links }: Order): Operator {
  let waiting = links;
  return tables.slice(1).reduce((left, right, position) => {
    const present = tables.slice(0, position + 2);
    const ready = waiting.filter((link) => link.tables.every((table) => present.includes(table)));
    waiting = waiting.filter((link) => !ready.includes(link));
    return new Join(
      left,
      right,
      'inner',
      ready.map(({ condition }) => condition),
    );
  }, tables[0]);
}

function isInnerJoin(operator: Operator): operator is Join {
  return operator instanceof Join && operator.isInner;
}

/**
 * Orders a run of inner joins so that it builds no product, as Spark does. Rows come out in an order that follows the
 * plan, so it goes further only where the estimates call Spark's order far worse than another.
 */
export const orderJoins: Rule = {
  name: 'order-joins',
  concerns: (operator) => isInnerJoin(operator) && isInnerJoin(operator.left),
  apply(plan) {
    const inner = plan.soleInputsOf(isInnerJoin, ({ inputs }) => inputs.slice(0, 1));
    const estimates = new RowEstimates();
    return plan.rewritten((operator, original) => {
      if (!isInnerJoin(operator) || inner.has(original) || !inner.has(original.inputs[0])) return undefined;
      const joins = [operator];
      for (let [below] = original.inputs; inner.has(below); [below] = below.inputs)
        joins.unshift(joins[0].left as Join);
      const tables = [joins[0].left, ...joins.map(({ right }) => right)];
      const best = bestOrder(
        {
          tables,
          links: linksOf(
            tables,
            joins.flatMap(({ conditions }) => conditions),
          ),
        },
        estimates,
      );
      return best.tables.every((table, position) => table === tables[position])
        ? undefined
        : withOutput(joinedIn(best), operator.output);
    });
  },
};
