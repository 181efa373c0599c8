/** Plans a list of output columns: first any aggregates, then any windows, then the arithmetic around them. */
import { AnalysisException } from '../../../core/errors.js';
import { identityOf } from '../../expressions/identity.js';
import { attributeFor, reference, standIn, type Node } from '../../expressions/node.js';
import { containing, hasAggregate, hasWindow, rewrite } from '../../expressions/tree.js';
import { Generate } from '../../operators/generate.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import type { WindowColumn } from '../../operators/window.js';
import { hasAliasReference, hoistAliases } from '../expressions/lateral-alias.js';
import { Grouping } from './grouping.js';
import { planTimeWindow } from './time-windows.js';
import { stackWindows } from './window-stack.js';

const hasGenerator = containing((node) => node.kind === 'generator');

/** Whether the column needs no operator of its own beneath the projection. */
export function isPlainColumn(node: Node): boolean {
  return ![hasAggregate, hasWindow, hasGenerator, hasAliasReference].some((has) => has(node));
}

function checkNoNestedGenerator({ children, sql }: Node): void {
  if (!children.some(hasGenerator)) return;
  throw new AnalysisException(
    'UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS',
    `"${sql}" holds a generator. Select that first.`,
  );
}

export function planSelection(input: Operator, columns: readonly Node[]): Operator {
  [input, , columns] = planTimeWindow(input, [], columns);
  return columns.some(hasAggregate) ? planAggregation(input, [], columns) : planRowWise(input, columns);
}

export function planAggregation(input: Operator, keys: readonly Node[], columns: readonly Node[]): Operator {
  [input, keys, columns] = planTimeWindow(input, keys, columns);
  checkGroupingKeys(keys);
  columns.forEach(checkNoNestedGenerator);
  const grouping = Grouping.by(input, keys);
  const lifted = columns.map((column) => grouping.lift(column));
  return planRowWise(grouping.aggregation(), lifted);
}

export function checkGroupingKeys(keys: readonly Node[]): void {
  const aggregated = keys.find(hasAggregate);
  if (!aggregated) return;
  throw new AnalysisException('GROUP_BY_AGGREGATE', `Cannot group by the aggregate "${aggregated.sql}".`);
}

/** Output columns that hold no aggregate. */
function planRowWise(source: Operator, selected: readonly Node[]): Operator {
  let [input, columns] = hoistAliases(source, selected);
  // Each round takes out the windows that hold no other.
  while (columns.some(hasWindow)) {
    const found = new Map<string, WindowColumn>();
    const lift = (node: Node): Node | undefined => {
      if (!hasWindow(node)) return node;
      if (node.kind !== 'window' || node.children.some(hasWindow)) return undefined;
      const column = found.get(identityOf(node)) ?? { attribute: attributeFor(node), node };
      found.set(identityOf(node), column);
      return standIn(node, column.attribute, true);
    };
    columns = columns.map((column) => rewrite(column, lift));
    input = stackWindows(input, [...found.values()]);
  }
  const expanded = columns.flatMap((column) => {
    checkNoNestedGenerator(column);
    if (column.kind !== 'generator') return column;
    const generate = new Generate(input, column);
    input = generate;
    return generate.generated.map((attribute) => reference(attribute));
  });
  return new Project(input, expanded);
}
