import { AnalysisException } from '../../core/errors.js';
import type { CreateViewStatement } from '../../parser/statements.js';
import type { Context } from '../analysis/context.js';
import { newAttribute } from '../expressions/node.js';
import type { Operator } from '../operators/operator.js';
import { Relabel } from '../operators/project.js';
import { setCached } from '../verbs/cache.js';
import type { View } from './catalog.js';

/** The view is kept only if its query resolves, so a mistake leaves an older view of that name in place. */
export function createSqlView(statement: CreateViewStatement, context: Context): void {
  const { name, query } = statement;
  let isResolving = false;
  const resolve = (user: Context): Operator => {
    if (isResolving) throw new AnalysisException('RECURSIVE_VIEW', `The view \`${name}\` would read itself.`);
    isResolving = true;
    try {
      return withColumnNames(user.nested(undefined).resolve(query), statement);
    } finally {
      isResolving = false;
    }
  };
  const view = { name, resolve };
  const views = context.catalog.views(statement.global);
  const replaced = views.get(name.toLowerCase());
  resolve(context);
  context.catalog.create(view, statement);
  try {
    if (replaced) resolve(context);
  } catch (error) {
    views.set(name.toLowerCase(), replaced as View);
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
