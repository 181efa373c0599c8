import { AnalysisException } from '../../../core/errors.js';
import { parseExpression } from '../../../parser/expressions.js';
import type {
  Alias,
  ColumnReference,
  Expression,
  FrameBound,
  SortOrder,
  WindowCall,
} from '../../../plan/expression.js';
import { literalNode } from '../../expressions/literal.js';
import { named, type Node } from '../../expressions/node.js';
import { orderText, type OrderKey } from '../../expressions/order-key.js';
import { checkOrderable } from '../../functions/basic/comparison.js';
import { extract, extractPath } from '../../functions/basic/extraction.js';
import { updateField } from '../../functions/collections/update-field.js';
import { explicitCast } from '../../functions/casts/cast.js';
import { userFunctionNode } from '../../functions/user-function.js';
import type { Operator } from '../../operators/operator.js';
import type { Context } from '../names/context.js';
import { descend } from '../names/depth.js';
import { MissingOuterQuery, OuterQuery } from '../names/outer-query.js';
import { scopeOf, type Scope } from '../names/scope.js';
import { bindCall } from './bind-call.js';
import { bindColumn, expandStar } from './bind-column.js';
import { bindSubquery } from './bind-subquery.js';
import { bindWindow } from './bind-window.js';
import { lambdaParameterReference } from './lambda-parameter.js';
import { aliasReference, checkAliasUse } from './lateral-alias.js';
import { substituteVariables } from './substitution.js';
import { variableNamed } from './variables.js';

/** Functions that SQL can call without parentheses, unless a column has the name. */
const BARE_FUNCTIONS = /^(current_(date|timestamp|user)|(session_)?user)$/i;

/** Resolves expressions against one scope. */
export class Binder {
  private readonly bound = new Map<Expression, Node>();

  constructor(
    readonly context: Context,
    readonly scope: Scope,
    /** Where the arguments of aggregates resolve, if not in `scope`: the rows beneath a grouping. */
    readonly aggregateScope?: Scope,
    /** Output columns, whose aliases stand in for names that `scope` lacks. */
    private readonly aliases: readonly Node[] = [],
  ) {}

  withScope(scope: Scope): Binder {
    return new Binder(this.context, scope, undefined, this.aliases);
  }

  withAliases(columns: readonly Node[]): Binder {
    return new Binder(this.context, this.scope, this.aggregateScope, columns);
  }

  bind(expression: Expression): Node {
    const node = this.bound.get(expression) ?? descend(() => this.bindAny(expression));
    if (node.kind === 'analytic') {
      throw new AnalysisException('WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE', `"${node.sql}" needs .over(window).`);
    }
    this.bound.set(expression, node);
    return node;
  }

  /** The expression that SQL text stands for. Any other is left as it is. */
  parsed(expression: Expression): Expression {
    const { settings } = this.context;
    if (expression.kind !== 'sql') return expression;
    return parseExpression(substituteVariables(expression.text, settings), settings.zone);
  }

  /** Like `bind`, for a list in which a star stands for several columns. */
  bindAll(expressions: readonly Expression[]): Node[] {
    const nodes: Node[] = [];
    for (const written of expressions) {
      const expression = this.parsed(written);
      if (expression.kind !== 'star' && expression.kind !== 'column_pattern') nodes.push(this.bind(expression));
      else for (const node of expandStar(expression, this)) nodes.push(node);
    }
    return nodes;
  }

  /** Like `bindAll`, for output columns: each may use the aliases before it. */
  bindSelection(expressions: readonly Expression[], adjust = (node: Node, _written: Expression) => node): Node[] {
    const columns: Node[] = [];
    const binder = this.withAliases(columns);
    for (const expression of expressions)
      for (const node of binder.bindAll([expression])) columns.push(adjust(node, expression));
    columns.forEach(checkAliasUse);
    return columns;
  }

  /** What a name means here: a column, else an alias, else a column of the query around this one. */
  findColumn(column: ColumnReference): Node | undefined {
    const { path, source } = column;
    const { settings, outerQuery } = this.context;
    if (source) {
      const own = scopeOf(this.context.resolve(source)).find(path, settings);
      return own && this.scope.findById(own.attribute.id) ? bindColumn(column, this) : outerQuery?.reference(column);
    }
    const match = this.scope.find(path, settings);
    const root = match ? lambdaParameterReference(match.attribute) : aliasReference(this.aliases, path[0], settings);
    if (!root) return match ? bindColumn(column, this) : outerQuery?.reference(column);
    return extractPath(root, path.slice(1), settings);
  }

  /** This scope, as a subquery in it sees it. */
  asOuterQuery(): OuterQuery {
    return new OuterQuery((column) => this.findColumn(column));
  }

  bindOrder({ child, ascending, nullsFirst }: SortOrder): OrderKey {
    const key = { node: this.bind(child), ascending, nullsFirst };
    checkOrderable(key.node.type, orderText(key));
    return key;
  }

  private bindAny(expression: Expression): Node {
    const { settings } = this.context;
    switch (expression.kind) {
      case 'literal':
        return literalNode(expression.type, expression.value, settings.zone);
      case 'column':
        return this.bindName(expression);
      case 'call':
        return bindCall(expression, this);
      case 'alias':
        return this.bindAlias(expression);
      case 'cast':
        return explicitCast(this.bind(expression.child), expression.type, settings, expression.lenient);
      case 'window':
        return this.bindOver(expression);
      case 'extract':
        return extract(this.bind(expression.child), this.bind(expression.key), settings);
      case 'update_field':
        return updateField(
          this.bind(expression.child),
          expression.field,
          expression.value && this.bind(expression.value),
          settings,
        );
      case 'lambda_variable':
        return this.bindName({ kind: 'column', path: [expression.name] });
      case 'star':
      case 'column_pattern':
        throw new AnalysisException('INVALID_USAGE_OF_STAR_OR_REGEX', 'A star cannot be used in this position.');
      case 'sort_order':
      case 'lambda':
        throw new AnalysisException('UNSUPPORTED_EXPR_FOR_OPERATOR', 'A sort order or a lambda is not a value.');
      case 'sql':
        return this.bind(this.parsed(expression));
      case 'subquery':
        return bindSubquery(expression, this);
      case 'user_function':
        return userFunctionNode(expression.function, this.bindAll(expression.args), expression.aggregates);
    }
  }

  private bindName(column: ColumnReference): Node {
    const found = column.source && !column.outer ? undefined : this.findColumn(column);
    if (found) return found;
    if (column.outer && !this.context.outerQuery) throw new MissingOuterQuery(column);
    const mayBeVariable = !column.source && this.context.catalog.variables.size > 0;
    const variable = mayBeVariable && variableNamed(column.path, this.context);
    if (variable) return variable;
    const name = column.path.join('.');
    if (column.source || !BARE_FUNCTIONS.test(name)) return bindColumn(column, this);
    return bindCall({ kind: 'call', name, args: [] }, this);
  }

  private bindAlias({ child, names, metadata }: Alias): Node {
    const node = this.bind(child);
    const count = node.kind === 'generator' ? node.fields.length : 1;
    if (names.length !== count) {
      const condition = node.kind === 'generator' ? 'UDTF_ALIAS_NUMBER_MISMATCH' : 'MULTI_ALIAS_WITHOUT_GENERATOR';
      throw new AnalysisException(condition, `"${node.sql}" gives ${count} columns but got ${names.length} names.`);
    }
    if (node.kind !== 'generator') return named(metadata ? { ...node, metadata } : node, names[0]);
    return { ...node, name: names[0], fields: node.fields.map((field, i) => ({ ...field, name: names[i] })) };
  }

  private bindOver({ child, window: { partitionBy, orderBy, frame } }: WindowCall): Node {
    const bound = (edge: FrameBound): Node | 'unbounded' | 'current' =>
      typeof edge === 'string' ? edge : this.bind(edge);
    const window = {
      partitionBy: partitionBy.map((key) => this.bind(key)),
      orderBy: orderBy.map((order) => this.bindOrder(order)),
      frame: frame && { unit: frame.unit, lower: bound(frame.lower), upper: bound(frame.upper) },
    };
    const fn = child.kind === 'call' ? bindCall(child, this, true) : this.bind(child);
    return bindWindow(fn, window, this.context.settings);
  }
}

export function binderFor(input: Operator, context: Context): Binder {
  return new Binder(context, scopeOf(input));
}
