import { AnalysisException } from '../../core/errors.js';
import { nearestNames } from '../../core/nearest-names.js';
import { quoteIdentifier } from '../../core/type-names.js';
import type { UserFunction } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import type { Settings } from '../expressions/settings.js';
import type { Cached } from '../operators/cached.js';
import type { Operator } from '../operators/operator.js';
import { Caches } from './caches.js';
import type { SqlFunction, Variable } from './routines.js';
import type { Storage } from './stored-table.js';
import { placeOf, warehouseOf } from './warehouse.js';

export const GLOBAL_NAMESPACE = 'global_temp';

/** What a view needs of the query that reads it. */
export interface RelationResolver {
  resolve(relation: Relation): Operator;
  /** One that sees no outer query and keeps what it resolves to itself, under its own settings or these. */
  isolated(settings?: Settings): RelationResolver;
}

export interface View {
  readonly name: string;
  readonly comment?: string;
  /** A view that SQL made looks up its own tables afresh each time. */
  readonly resolve: (resolver: RelationResolver) => Operator;
  /** Its rows, after CACHE TABLE. */
  cached?: Cached;
  /** Present if this is a stored table. */
  readonly storage?: Storage;
}

/** As in Spark, every session of the process sees these. */
const globalViews = new Map<string, View>();

/** A session's views, functions and variables, by lower-case name. */
export class Catalog {
  readonly functions = new Map<string, UserFunction>();
  readonly sqlFunctions = new Map<string, SqlFunction>();
  readonly variables = new Map<string, Variable>();
  readonly caches = new Caches();
  private readonly sessionViews = new Map<string, View>();

  views(global: boolean): Map<string, View> {
    return global ? globalViews : this.sessionViews;
  }

  create(view: View, { global, replace }: { global: boolean; replace: boolean }): void {
    const key = view.name.toLowerCase();
    if (!replace && this.views(global).has(key)) {
      throw new AnalysisException('TEMP_TABLE_OR_VIEW_ALREADY_EXISTS', `The view \`${view.name}\` already exists.`);
    }
    this.views(global).set(key, view);
  }

  rename(view: View, name: string, global: boolean): void {
    this.create({ ...view, name }, { global, replace: false });
    this.views(global).delete(view.name.toLowerCase());
  }

  findTemporary(path: readonly string[]): View | undefined {
    const isGlobal = path.length === 2 && path[0].toLowerCase() === GLOBAL_NAMESPACE;
    return isGlobal || path.length === 1 ? this.views(isGlobal).get(path[path.length - 1].toLowerCase()) : undefined;
  }

  /** A temporary view hides a table of the same name. */
  find(path: readonly string[], settings: Settings): View | undefined {
    return this.findTemporary(path) ?? warehouseOf(settings).find(placeOf(path, settings));
  }

  require(path: readonly string[], settings: Settings): View {
    const view = this.find(path, settings);
    if (view) return view;
    const names = [...this.sessionViews.keys(), ...[...globalViews.keys()].map((key) => `${GLOBAL_NAMESPACE}.${key}`)];
    const hint = nearestNames(path.join('.'), names, 1).map((nearest) => ` The nearest is ${nearest}.`);
    throw new AnalysisException(
      'TABLE_OR_VIEW_NOT_FOUND',
      `There is no table or view named ${path.map(quoteIdentifier).join('.')}.${hint.join('')}`,
    );
  }
}
