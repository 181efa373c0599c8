import { AnalysisException } from '../../core/errors.js';
import type { AlterView } from '../../parser/statements/alterations.js';
import type { CreateView } from '../../parser/statements/views.js';
import type { RelationResolver, View } from '../catalog/catalog.js';
import { placeOf, warehouseOf } from '../catalog/warehouse.js';
import { newAttribute } from '../expressions/node.js';
import { Cached } from '../operators/cached.js';
import type { Operator } from '../operators/operator.js';
import { Relabel } from '../operators/relabel.js';
import type { Context } from '../resolve/names/context.js';
import { alreadyExists } from './tables/definition.js';

/** The view is kept only if its query resolves, so a mistake leaves an older view of that name in place. */
export function createSqlView(statement: CreateView, context: Context): void {
  const { name, query, stored } = statement;
  // The names in a stored view keep the database that they had.
  const settings = stored && context.settings;
  let isResolving = false;
  const resolve = (user: RelationResolver): Operator => {
    if (isResolving) throw new AnalysisException('RECURSIVE_VIEW', `The view \`${name}\` would read itself.`);
    isResolving = true;
    try {
      return withColumnNames(user.isolated(settings).resolve(query), statement);
    } finally {
      isResolving = false;
    }
  };
  const view = { name, comment: statement.comment, resolve };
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

export function alterView({ path, query }: AlterView, context: Context): void {
  const { name, comment, storage } = context.catalog.require(path, context.settings);
  if (storage) throw new AnalysisException('EXPECT_VIEW_NOT_TABLE.NO_ALTERNATIVE', `\`${name}\` is a table.`);
  const stored = context.catalog.findTemporary(path) ? undefined : { path, ifNotExists: false };
  createSqlView(
    { kind: 'create_view', name, comment, query, stored, global: !stored && path.length > 1, replace: true },
    context,
  );
}

function withColumnNames(input: Operator, { name, columns }: CreateView): Operator {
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
  if (view.cached && !view.cached.cache.isReleased) return;
  const frame = view.resolve(context);
  view.cached = new Cached(frame, context.catalog.caches.keep(frame));
}

export function uncacheView(view: View): void {
  view.cached?.cache.release();
  view.cached = undefined;
}

export function clearCache({ catalog, settings }: Context): void {
  const stored = [...warehouseOf(settings).databases.values()].map(({ tables }) => tables);
  for (const views of [catalog.views(false), catalog.views(true), ...stored]) views.forEach(uncacheView);
  catalog.caches.clear();
}
