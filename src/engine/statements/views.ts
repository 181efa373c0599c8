import { AnalysisException } from '../../core/errors.js';
import type { CreateViewStatement } from '../../parser/statements/statement.js';
import type { Context } from '../analysis/context.js';
import { newAttribute } from '../expressions/node.js';
import type { Operator } from '../operators/operator.js';
import { Relabel } from '../operators/project.js';
import { alreadyExists } from '../tables/definition.js';
import { placeOf, warehouseOf } from '../tables/warehouse.js';
import { setCached } from '../verbs/cache.js';
import type { View } from './catalog.js';

/** The view is kept only if its query resolves, so a mistake leaves an older view of that name in place. */
export function createSqlView(statement: CreateViewStatement, context: Context): void {
  const { name, query, stored } = statement;
  // The names in a stored view keep the database that they had.
  const contextFor = (user: Context): Context => (stored ? context : user).nested(undefined);
  let isResolving = false;
  const resolve = (user: Context): Operator => {
    if (isResolving) throw new AnalysisException('RECURSIVE_VIEW', `The view \`${name}\` would read itself.`);
    isResolving = true;
    try {
      return withColumnNames(contextFor(user).resolve(query), statement);
    } finally {
      isResolving = false;
    }
  };
  const view = { name, resolve };
  const place = placeOf(stored?.path ?? [name], context.settings);
  const views = stored
    ? warehouseOf(context.settings).tablesIn(place.database)
    : context.catalog.views(statement.global);
  const replaced = views.get(place.name);
  if (stored && replaced) {
    if (stored.ifNotExists) return;
    if (!statement.replace || replaced.storage) throw alreadyExists(place);
  }
  resolve(context);
  if (stored) views.set(place.name, view);
  else context.catalog.create(view, statement);
  try {
    if (replaced) resolve(context);
  } catch (error) {
    views.set(place.name, replaced as View);
    throw error;
  }
  if (statement.cached) cacheView(view, context);
}

function withColumnNames(input: Operator, { name, columns }: CreateViewStatement): Operator {
  if (!columns) return input;
  if (columns.length !== input.output.length) {
    const problem = columns.length > input.output.length ? 'NOT_ENOUGH' : 'TOO_MANY';
    throw new AnalysisException(
      `CREATE_VIEW_COLUMN_ARITY_MISMATCH.${problem}_DATA_COLUMNS`,
      `The view \`${name}\` names ${columns.length} columns, but its query has ${input.output.length}.`,
    );
  }
  const output = columns.map(({ name, comment }, position) =>
    newAttribute({ ...input.output[position], name, metadata: comment === undefined ? undefined : { comment } }),
  );
  return new Relabel(input, output);
}

export function cacheView(view: View, context: Context): void {
  view.cached ??= view.resolve(context);
  setCached(view.cached, true);
}

export function uncacheView(view: View): void {
  if (view.cached) setCached(view.cached, false);
  view.cached = undefined;
}
