/** Calls of the functions that CREATE FUNCTION defines in SQL. */
import { AnalysisException } from '../../../core/errors.js';
import type { FunctionParameter, ScalarBody, TableBody } from '../../../parser/statements/routines.js';
import { type Call, alias, columnNamed, type Expression } from '../../../plan/expression.js';
import type { Relation } from '../../../plan/relation.js';
import type { SqlFunction } from '../../catalog/routines.js';
import { placeOf, warehouseOf } from '../../catalog/warehouse.js';
import { evaluate } from '../../expressions/evaluate.js';
import { serialNumber } from '../../expressions/identity.js';
import { newAttribute, type Node } from '../../expressions/node.js';
import { hasAggregate, hasWindow, isVolatile } from '../../expressions/tree.js';
import { explicitCast } from '../../functions/casts/cast.js';
import { callText, type FunctionDefinition } from '../../functions/definition.js';
import { demandOf, withSubqueryPlans } from '../../operators/subquery.js';
import { optimizerFor, type Context } from '../names/context.js';
import { Scope } from '../names/scope.js';
import { Binder } from './binder.js';

function find(name: string, { catalog, settings }: Context): SqlFunction | undefined {
  const place = placeOf(name.split('.'), settings);
  return (
    catalog.sqlFunctions.get(name) ?? warehouseOf(settings).databases.get(place.database)?.functions.get(place.name)
  );
}

/** The defaults of the parameters that come after `count` arguments. */
function omittedArguments({ name, parameters }: SqlFunction, count: number): Expression[] {
  const fallbacks = parameters.slice(count).flatMap(({ fallback }) => fallback ?? []);
  if (count + fallbacks.length === parameters.length) return fallbacks;
  throw new AnalysisException(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `\`${name}\` takes ${parameters.length} arguments, not ${count}.`,
  );
}

export function scalarFunctionNamed(name: string, context: Context): FunctionDefinition | undefined {
  const definition = find(name, context);
  if (!definition) return undefined;
  const { body } = definition;
  if ('query' in body) {
    throw new AnalysisException('NOT_A_SCALAR_FUNCTION', `\`${name}\` makes rows, so it must stand in FROM.`);
  }
  return ({ args }) => scalarCall(definition, body, args, context.isolated());
}

/** Each argument is computed once, and the body reads it as a column. */
export function scalarCall(definition: SqlFunction, body: ScalarBody, given: readonly Node[], context: Context): Node {
  const { name, parameters } = definition;
  const { settings } = context;
  const omitted = new Binder(context, new Scope([])).bindAll(omittedArguments(definition, given.length));
  const args = [...given, ...omitted].map((node, i) => explicitCast(node, parameters[i].type, settings));
  const inputs = parameters.map((parameter, i) =>
    newAttribute({ ...parameter, nullable: args[i].nullable }, name.split('.').at(-1)),
  );
  const value = new Binder(context, new Scope(inputs)).bind(body.value);
  if (hasAggregate(value) || hasWindow(value)) {
    throw new AnalysisException(
      'USER_DEFINED_FUNCTIONS.CANNOT_CONTAIN_COMPLEX_FUNCTIONS',
      `\`${name}\` works on one row, so only a subquery in it can aggregate.`,
    );
  }
  const returned = explicitCast(value, body.type ?? value.type, settings);
  return {
    kind: 'compute',
    type: returned.type,
    nullable: returned.nullable,
    sql: callText(name, given),
    call: 'sql function',
    variant: String(serialNumber(definition)),
    opaque: true,
    volatile: isVolatile(value),
    children: args,
    compute(children, batch) {
      const columns = children.map((child, i) => [inputs[i].id, evaluate(child, batch)] as const);
      // No rule sees the body, so its subqueries are planned here.
      const planned = batch.query.state.of(returned, () => {
        const optimizer = optimizerFor(settings, context.catalog, batch.query);
        return withSubqueryPlans(returned, (subquery) => optimizer.optimize(subquery.plan, demandOf(subquery)));
      });
      return evaluate(planned, batch.withColumns(columns));
    },
  };
}

/** The relation that a call in FROM stands for, if it names a function that returns a table. */
export function tableFunctionCall({ name, args }: Call, context: Context): Relation | undefined {
  const definition = find(name, context);
  return definition && 'query' in definition.body ? tableCall(definition, definition.body, args) : undefined;
}

/** A lateral join of the body to one row that holds the arguments. */
export function tableCall(
  definition: SqlFunction,
  { query, columns }: TableBody,
  given: readonly Expression[],
): Relation {
  const converted = (child: Expression, { name, type }: FunctionParameter): Expression =>
    alias({ kind: 'cast', child, type }, name);
  const args = [...given, ...omittedArguments(definition, given.length)];
  const values = definition.parameters.map((parameter, i) => converted(args[i], parameter));
  const row: Relation = { kind: 'project', input: { kind: 'one_row' }, columns: values };
  const table = '(result)';
  const joined: Relation = {
    kind: 'lateral_join',
    input: { kind: 'from_item', input: row, alias: definition.name.split('.').at(-1) },
    right: { kind: 'from_item', input: query, alias: table, columnNames: columns?.map(({ name }) => name) },
    keepsUnmatched: false,
  };
  const outputs = columns?.map((column) => converted(columnNamed(table, column.name), column));
  return { kind: 'project', input: joined, columns: outputs ?? [{ kind: 'star', path: [table] }] };
}
