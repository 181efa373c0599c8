import { AnalysisException, NotSupportedError } from '../../core/errors.js';
import type { Alias, Expression, FrameBound, SortOrder, WindowCall } from '../../plan/expression.js';
import { explicitCast } from '../casts/cast.js';
import { literalNode } from '../expressions/literal.js';
import { named, type Node } from '../expressions/node.js';
import { updateField } from '../functions/collections/update-field.js';
import { checkOrderable } from '../functions/comparison.js';
import { extract } from '../functions/extraction.js';
import { bindWindow, orderText, type OrderKey } from '../windows/bind-window.js';
import { bindCall } from './bind-call.js';
import { bindColumn, expandStar } from './bind-column.js';
import type { Context } from './context.js';
import type { Scope } from './scope.js';

/** Resolves expressions against one scope. */
export class Binder {
  private readonly bound = new Map<Expression, Node>();

  constructor(
    readonly context: Context,
    readonly scope: Scope,
    /** Where the arguments of aggregates resolve, if not in `scope`: the rows beneath a grouping. */
    readonly aggregateScope?: Scope,
  ) {}

  bind(expression: Expression): Node {
    const node = this.bound.get(expression) ?? this.bindAny(expression);
    if (node.kind === 'analytic') {
      throw new AnalysisException('WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE', `"${node.sql}" needs .over(window).`);
    }
    this.bound.set(expression, node);
    return node;
  }

  /** Like `bind`, for a list in which a star stands for several columns. */
  bindAll(expressions: readonly Expression[]): Node[] {
    return expressions.flatMap((expression) =>
      expression.kind === 'star' || expression.kind === 'column_pattern'
        ? expandStar(expression, this)
        : this.bind(expression),
    );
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
        return bindColumn(expression, this);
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
        return bindColumn({ kind: 'column', path: [expression.name] }, this);
      case 'star':
      case 'column_pattern':
        throw new AnalysisException('INVALID_USAGE_OF_STAR_OR_REGEX', 'A star cannot be used in this position.');
      case 'sort_order':
      case 'lambda':
        throw new AnalysisException('UNSUPPORTED_EXPR_FOR_OPERATOR', 'A sort order or a lambda is not a value.');
      default:
        throw new NotSupportedError(`An expression of kind ${expression.kind}`);
    }
  }

  private bindAlias({ child, names, metadata }: Alias): Node {
    const node = this.bind(child);
    const count = node.kind === 'generator' ? node.fields.length : 1;
    if (names.length !== count) {
      const condition = node.kind === 'generator' ? 'UDTF_ALIAS_NUMBER_MISMATCH' : 'MULTI_ALIAS_WITHOUT_GENERATOR';
      throw new AnalysisException(condition, `"${node.sql}" gives ${count} columns but got ${names.length} names.`);
    }
    if (node.kind !== 'generator') return { ...named(node, names[0]), metadata: metadata ?? node.metadata };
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
