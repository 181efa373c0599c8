/** SELECT, in the order in which its clauses run: WHERE, GROUP BY, HAVING, windows, QUALIFY. */
import { AnalysisException } from '../../../core/errors.js';
import type { Expression } from '../../../plan/expression.js';
import type { Select } from '../../../plan/query-relation.js';
import { columnName, named, reference, type Attribute, type Node } from '../../expressions/node.js';
import { nameKey } from '../../expressions/settings.js';
import { hasAggregate, hasWindow } from '../../expressions/tree.js';
import { Filter, filteredBy } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { Binder, binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { Scope } from '../names/scope.js';
import { checkCondition } from '../relations/conditions.js';
import { planSelection } from '../relations/selection.js';
import { planGroupBy, withTimeWindow } from './group-by.js';

export function resolveSelect(written: Select, context: Context): Operator {
  const [input, select] = withTimeWindow(filteredInput(written, context), written, context);
  const { groupBy, having, qualify } = select;
  const binder = binderFor(input, context);
  const columns = binder.bindSelection(select.columns, withSqlName);
  const qualifier = qualify && binder.withAliases(columns).bind(qualify);
  if (!groupBy && !having && !columns.some(hasAggregate)) return planOutput(input, columns, qualifier);
  const { grouping, keys } = planGroupBy(input, select, columns, binder);
  const lift = (node: Node): Node => grouping.lift(node);
  const lifted = columns.map(lift);
  const condition = having && checkCondition(lift(havingBinder(binder, keys, columns).bind(having)));
  const liftedQualifier = qualifier && lift(qualifier);
  return planOutput(filteredBy(grouping.aggregation(), condition ? [condition] : []), lifted, liftedQualifier);
}

/** Unlike the DataFrame API, SQL carries a column's name through one cast only. */
function withSqlName(node: Node, written: Expression): Node {
  return written.kind === 'cast' && written.child.kind === 'cast' ? { ...node, name: undefined } : node;
}

function filteredInput({ input: relation, where }: Select, context: Context): Operator {
  const input = context.resolve(relation);
  return where ? new Filter(input, [checkCondition(binderFor(input, context).bind(where))]) : input;
}

/** Outside an aggregate, a name in HAVING is first a grouping column, then an alias. */
function havingBinder({ context, scope }: Binder, keys: readonly Node[], columns: readonly Node[]): Binder {
  const aliases = new Set(
    columns.filter((node) => node.aliased).map((node) => nameKey(columnName(node), context.settings)),
  );
  const isShadowed = ({ id, name }: Attribute): boolean =>
    aliases.has(nameKey(name, context.settings)) &&
    !keys.some((key) => key.kind === 'attribute' && key.attribute.id === id);
  const visible = scope.attributes.filter((attribute) => !isShadowed(attribute));
  const hidden = [...scope.attributes.filter(isShadowed), ...scope.hidden];
  return new Binder(context, new Scope(visible, undefined, hidden), scope, columns);
}

function planOutput(input: Operator, columns: readonly Node[], qualifier: Node | undefined): Operator {
  if (!qualifier) return planSelection(input, columns);
  if (![...columns, qualifier].some(hasWindow)) {
    throw new AnalysisException('QUALIFY_REQUIRES_WINDOW_FUNCTION', 'QUALIFY needs a window function. Use WHERE.');
  }
  const widened = planSelection(input, [...columns, named(qualifier, qualifier.sql)]);
  const outputs = widened.output.map((attribute) => reference(attribute));
  return new Project(new Filter(widened, [checkCondition(outputs[outputs.length - 1])]), outputs.slice(0, -1));
}
