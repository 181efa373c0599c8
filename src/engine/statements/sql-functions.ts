/** Functions that CREATE FUNCTION defines in SQL. */
import { AnalysisException } from '../../core/errors.js';
import type { Path } from '../../parser/statements/clauses.js';
import type { CreateFunction, DropFunction, FunctionParameter } from '../../parser/statements/routines.js';
import type { ScalarBody, TableBody } from '../../parser/statements/routines.js';
import { alias, columnNamed, literal, type Call, type Expression } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import { Binder } from '../resolve/expressions/binder.js';
import type { Context } from '../resolve/names/context.js';
import { Scope } from '../resolve/names/scope.js';
import { explicitCast } from '../functions/casts/cast.js';
import { evaluate } from '../expressions/evaluate.js';
import { newAttribute, type Node } from '../expressions/node.js';
import { hasAggregate, hasWindow, isVolatile } from '../expressions/tree.js';
import { callText, type FunctionDefinition } from '../functions/definition.js';
import { fullName, placeOf, warehouseOf } from '../catalog/warehouse.js';

export interface SqlFunction extends Pick<CreateFunction, 'parameters' | 'body'> {
  /** As it shows in a column's name. */
  readonly name: string;
}

/** Where a function of this name is kept, its key there, and the name that it shows. */
function homeOf(path: Path, isTemporary: boolean, context: Context): [Map<string, SqlFunction>, string, string] {
  const place = placeOf(path, context.settings);
  if (isTemporary) return [context.catalog.sqlFunctions, place.name, place.name];
  return [warehouseOf(context.settings).require(place.database).functions, place.name, fullName(place)];
}

function find(name: string, { catalog, settings }: Context): SqlFunction | undefined {
  const place = placeOf(name.split('.'), settings);
  return (
    catalog.sqlFunctions.get(name) ?? warehouseOf(settings).databases.get(place.database)?.functions.get(place.name)
  );
}

/** The function is kept only if its body resolves. */
export function createFunction(statement: CreateFunction, context: Context): void {
  const { path, isTemporary, parameters, body } = statement;
  const [functions, key, name] = homeOf(path, isTemporary, context);
  if (functions.has(key) && !statement.replace) {
    if (statement.ifNotExists) return;
    throw new AnalysisException('ROUTINE_ALREADY_EXISTS', `The function \`${name}\` exists already.`);
  }
  const definition = { name, parameters, body };
  const nulls = parameters.map(({ type }) => literal(type, null));
  const inner = context.nested(undefined);
  if ('query' in body) inner.resolve(tableCall(definition, body, nulls));
  else scalarCall(definition, body, new Binder(inner, new Scope([])).bindAll(nulls), inner);
  functions.set(key, definition);
}

export function dropFunction({ path, isTemporary, ifExists }: DropFunction, context: Context): void {
  const [functions, key, name] = homeOf(path, isTemporary, context);
  if (functions.delete(key) || (isTemporary && context.catalog.functions.delete(key)) || ifExists) return;
  throw new AnalysisException('ROUTINE_NOT_FOUND', `There is no function \`${name}\`.`);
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
  return ({ args }) => scalarCall(definition, body, args, context.nested(undefined));
}

/** Each argument is computed once, and the body reads it as a column. */
function scalarCall(definition: SqlFunction, body: ScalarBody, given: readonly Node[], context: Context): Node {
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
    opaque: true,
    volatile: isVolatile(value),
    children: args,
    compute(children, batch) {
      const columns = children.map((child, i) => [inputs[i].id, evaluate(child, batch)] as const);
      return evaluate(returned, batch.withColumns(columns));
    },
  };
}

/** The relation that a call in FROM stands for, if it names a function that returns a table. */
export function tableFunctionCall({ name, args }: Call, context: Context): Relation | undefined {
  const definition = find(name, context);
  return definition && 'query' in definition.body ? tableCall(definition, definition.body, args) : undefined;
}

/** A lateral join of the body to one row that holds the arguments. */
function tableCall(definition: SqlFunction, { query, columns }: TableBody, given: readonly Expression[]): Relation {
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
