import { INTEGER } from '../../../core/data-type.js';
import { AnalysisException, NotSupportedError } from '../../../core/errors.js';
import { nearestNames } from '../../../core/nearest-names.js';
import { isPySparkName } from '../../../core/unsupported.js';
import type { Call, Expression, Lambda } from '../../../plan/expression.js';
import { literalNode } from '../../expressions/literal.js';
import { aliasText, newAttribute, type AggregateNode, type Node } from '../../expressions/node.js';
import { hasAggregate, hasWindow } from '../../expressions/tree.js';
import { filtered } from '../../functions/aggregates/filter.js';
import { withCallNames } from '../../functions/call-names.js';
import type { CallSite, FunctionDefinition, LambdaArgument } from '../../functions/definition.js';
import { findFunction, functionNames, isAggregateFunction } from '../../functions/registry.js';
import { syntaxFunctions } from '../../functions/syntax-functions.js';
import { userFunctionNode } from '../../functions/user-function.js';
import { Scope } from '../names/scope.js';
import { negatingSubqueries } from './bind-subquery.js';
import type { Binder } from './binder.js';
import { asLambdaParameter } from './lambda-parameter.js';
import { scalarFunctionNamed } from './sql-functions.js';

const SKIPS_NULLS = /^((first|last|any|nth)(_value)?|lag|lead|collect_(list|set|union)|array_agg)$/;
const TAKES_ORDER = /^(mode|listagg|string_agg|percentile_(cont|disc))$/;

/** `isWindowed` says that the call stands before OVER, where an aggregate may hold another. */
export function bindCall(call: Call, outer: Binder, isWindowed = false): Node {
  const name = call.name.toLowerCase();
  if (name === 'not' || name === '!') call = negatingSubqueries(call) as Call;
  const registered = outer.context.catalog.functions.get(name);
  if (registered) return userFunctionNode(registered, outer.bindAll(call.args));
  if (call.ignoreNulls && !SKIPS_NULLS.test(name)) throw unsupportedSyntax(name, 'IGNORE NULLS');
  if (call.withinGroup && !TAKES_ORDER.test(name)) throw unsupportedSyntax(name, 'WITHIN GROUP');
  const definition =
    findFunction(name, call.internal) ?? syntaxFunction(name) ?? scalarFunctionNamed(name, outer.context);
  if (!definition) throw unknownFunction(call.name);
  const isAggregate = isAggregateFunction(name) && !isWindowed;
  const binder = isAggregate && outer.aggregateScope ? outer.withScope(outer.aggregateScope) : outer;
  const lambdas = call.args.filter((argument) => argument.kind === 'lambda');
  const values = call.args.filter((argument) => argument.kind !== 'lambda').map((argument) => binder.parsed(argument));
  const args =
    name === 'count' && countsRows(values) && !call.distinct
      ? [literalNode(INTEGER, 1)]
      : bindArguments(values, binder);
  const site: CallSite = {
    name,
    args,
    lambdas: lambdas.map((lambda) => lambdaArgument(lambda, binder)),
    distinct: call.distinct ?? false,
    ignoreNulls: call.ignoreNulls ?? false,
    withinGroup: call.withinGroup?.map((order) => binder.bindOrder(order)) ?? [],
    settings: binder.context.settings,
  };
  const node = withCallNames(definition(site), site);
  if (node.kind !== 'aggregate') {
    if (!call.distinct && !call.filter) return node;
    throw unsupportedSyntax(name, 'DISTINCT or FILTER');
  }
  if (isAggregate) checkAggregateArguments(node);
  return call.filter ? filtered(node, binder.bind(call.filter)) : node;
}

function syntaxFunction(name: string): FunctionDefinition | undefined {
  return Object.hasOwn(syntaxFunctions, name) ? syntaxFunctions[name] : undefined;
}

function unsupportedSyntax(name: string, syntax: string): AnalysisException {
  return new AnalysisException('INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX', `${name} takes no ${syntax}.`);
}

function unknownFunction(name: string): Error {
  if (isPySparkName('sql', name.toLowerCase())) return new NotSupportedError(`The function ${name}`);
  const [nearest] = nearestNames(name, functionNames(), 1);
  return new AnalysisException(
    'UNRESOLVED_ROUTINE',
    `There is no function named \`${name}\`. The nearest is \`${nearest}\`.`,
  );
}

function countsRows(args: readonly Expression[]): boolean {
  if (args.length !== 1 || args[0].kind !== 'star') return false;
  if (args[0].path.length === 0) return true;
  throw new AnalysisException(
    'INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT',
    'Write count(*), or name the columns.',
  );
}

/** An alias shows in the text of the expression around it. */
function bindArguments(args: readonly Expression[], binder: Binder): Node[] {
  return args.flatMap((argument) =>
    binder
      .bindAll([argument])
      .map((node) => (argument.kind === 'alias' && node.aliased ? { ...node, sql: aliasText(node) } : node)),
  );
}

function lambdaArgument({ parameters: names, body }: Lambda, binder: Binder): LambdaArgument {
  return {
    parameterCount: names.length,
    bind(types) {
      const parameters = names.map((name, position) => asLambdaParameter(newAttribute({ ...types[position], name })));
      return { parameters, body: binder.withScope(new Scope(parameters, () => binder.scope)).bind(body) };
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
