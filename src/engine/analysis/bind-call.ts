import { INTEGER } from '../../core/data-type.js';
import { AnalysisException } from '../../core/errors.js';
import { nearestNames } from '../../core/nearest-names.js';
import { asBooleans, bothValid, rowsWhere } from '../../core/vector-builder.js';
import type { Call, Expression, Lambda } from '../../plan/expression.js';
import { literalNode } from '../expressions/literal.js';
import { unexpectedInput } from '../expressions/mismatch.js';
import { newAttribute, type AggregateNode, type Node } from '../expressions/node.js';
import { hasAggregate, hasWindow } from '../expressions/tree.js';
import type { LambdaArgument } from '../functions/definition.js';
import { findFunction, functionNames, isAggregateFunction } from '../functions/registry.js';
import { framesOverValid } from '../windows/frames.js';
import { Binder } from './binder.js';
import { Scope } from './scope.js';

/** `isWindowed` says that the call stands before OVER, where an aggregate may hold another. */
export function bindCall(call: Call, outer: Binder, isWindowed = false): Node {
  const name = call.name.toLowerCase();
  const definition = findFunction(name, call.internal);
  if (!definition) throw unknownFunction(call.name);
  const isAggregate = isAggregateFunction(name) && !isWindowed;
  const binder = isAggregate && outer.aggregateScope ? new Binder(outer.context, outer.aggregateScope) : outer;
  const lambdas = call.args.filter((argument) => argument.kind === 'lambda');
  const values = call.args.filter((argument) => argument.kind !== 'lambda');
  const args = name === 'count' && isBareStar(values) ? [literalNode(INTEGER, 1)] : bindArguments(values, binder);
  const node = definition({
    name,
    args,
    lambdas: lambdas.map((lambda) => lambdaArgument(lambda, binder)),
    distinct: call.distinct ?? false,
    ignoreNulls: call.ignoreNulls ?? false,
    withinGroup: call.withinGroup?.map((order) => binder.bindOrder(order)) ?? [],
    settings: binder.context.settings,
  });
  if (node.kind !== 'aggregate') {
    if (!call.distinct && !call.filter) return node;
    throw new AnalysisException(
      'INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX',
      `${name} takes no DISTINCT or FILTER.`,
    );
  }
  if (isAggregate) checkAggregateArguments(node);
  return call.filter ? filtered(node, binder.bind(call.filter)) : node;
}

function unknownFunction(name: string): AnalysisException {
  const [nearest] = nearestNames(name, functionNames(), 1);
  return new AnalysisException(
    'UNRESOLVED_ROUTINE',
    `The function \`${name}\` is unknown, or not supported yet. The nearest is \`${nearest}\`.`,
  );
}

function isBareStar(args: readonly Expression[]): boolean {
  return args.length === 1 && args[0].kind === 'star' && args[0].path.length === 0;
}

/** An alias shows in the text of the expression around it. */
function bindArguments(args: readonly Expression[], binder: Binder): Node[] {
  return binder.bindAll(args).map((node) => (node.aliased ? { ...node, sql: `${node.sql} AS ${node.name}` } : node));
}

function lambdaArgument({ parameters: names, body }: Lambda, binder: Binder): LambdaArgument {
  return {
    parameterCount: names.length,
    bind(types) {
      const parameters = names.map((name, position) => newAttribute({ ...types[position], name }));
      return { parameters, body: new Binder(binder.context, new Scope(parameters, () => binder.scope)).bind(body) };
    },
  };
}

function checkAggregateArguments(node: AggregateNode): void {
  if (node.children.some(hasWindow)) {
    throw new AnalysisException('_LEGACY_ERROR_TEMP_1031', `"${node.sql}" holds a window function. Select that first.`);
  }
  if (node.children.some(hasAggregate)) {
    throw new AnalysisException('NESTED_AGGREGATE_FUNCTION', `"${node.sql}" holds another aggregate.`);
  }
}

/** The aggregate of the rows where the condition holds. */
export function filtered(node: AggregateNode, condition: Node): AggregateNode {
  const sql = `${node.sql} FILTER (WHERE ${condition.sql})`;
  if (condition.type.kind !== 'boolean') throw unexpectedInput(sql, condition, 'BOOLEAN');
  return {
    ...node,
    sql,
    children: [...node.children, condition],
    byGroup: undefined,
    over(inputs, frames) {
      const { values, valid } = asBooleans(inputs[inputs.length - 1]);
      const mask = bothValid(values, valid) as Uint8Array;
      const rows = rowsWhere(mask);
      const kept = inputs.slice(0, -1).map((input) => input.take(rows));
      return node.over(kept, framesOverValid(frames, mask));
    },
  };
}
