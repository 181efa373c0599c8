import type { Relation } from '../../../plan/relation.js';
import type { Catalog, RelationResolver, View } from '../../catalog/catalog.js';
import type { QueryContext } from '../../expressions/query-context.js';
import type { Settings } from '../../expressions/settings.js';
import type { Operator } from '../../operators/operator.js';
import { Optimizer } from '../../optimize/optimizer.js';
import type { OuterQuery } from './outer-query.js';

/** What resolving one relation can draw on. */
export interface Context extends RelationResolver {
  readonly settings: Settings;
  readonly catalog: Catalog;
  /** For what must read rows at once: a pivot that finds its columns, or a statement. */
  readonly optimizer: Optimizer;
  /** Inside a subquery, the way to the columns of the query around it. */
  readonly outerQuery?: OuterQuery;
  /** The same operator for each mention of the view in one query, so that its rows can be shared. */
  resolveView(view: View): Operator;
  /** A context that keeps what it resolves to itself, starting with `known`. */
  nested(outerQuery: OuterQuery | undefined, known?: Map<Relation, Operator>): Context;
  isolated(settings?: Settings): Context;
}

export type Resolvers = {
  readonly [Kind in Relation['kind']]?: (relation: Extract<Relation, { kind: Kind }>, context: Context) => Operator;
};

export function optimizerFor(settings: Settings, { caches }: Catalog, query: QueryContext): Optimizer {
  return new Optimizer(settings, query, (operator) => caches.of(operator));
}
