/** Functions that CREATE FUNCTION defines in SQL. */
import { AnalysisException } from '../../core/errors.js';
import type { Path } from '../../parser/statements/clauses.js';
import type { CreateFunction, DropFunction } from '../../parser/statements/routines.js';
import { literal } from '../../plan/expression.js';
import type { SqlFunction } from '../catalog/routines.js';
import { fullName, placeOf, warehouseOf } from '../catalog/warehouse.js';
import { Binder } from '../resolve/expressions/binder.js';
import { scalarCall, tableCall } from '../resolve/expressions/sql-functions.js';
import type { Context } from '../resolve/names/context.js';
import { Scope } from '../resolve/names/scope.js';

/** Where a function of this name is kept, its key there, and the name that it shows. */
function homeOf(path: Path, isTemporary: boolean, context: Context): [Map<string, SqlFunction>, string, string] {
  const place = placeOf(path, context.settings);
  if (isTemporary) return [context.catalog.sqlFunctions, place.name, place.name];
  return [warehouseOf(context.settings).require(place.database).functions, place.name, fullName(place)];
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
  const inner = context.isolated();
  if ('query' in body) inner.resolve(tableCall(definition, body, nulls));
  else scalarCall(definition, body, new Binder(inner, new Scope([])).bindAll(nulls), inner);
  functions.set(key, definition);
}

export function dropFunction({ path, isTemporary, ifExists }: DropFunction, context: Context): void {
  const [functions, key, name] = homeOf(path, isTemporary, context);
  if (functions.delete(key) || (isTemporary && context.catalog.functions.delete(key)) || ifExists) return;
  throw new AnalysisException('ROUTINE_NOT_FOUND', `There is no function \`${name}\`.`);
}
