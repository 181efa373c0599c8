import type { Relation } from '../../../plan/relation.js';
import type { Operator } from '../../operators/operator.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { Correlation } from './correlation.js';
import type { Settings } from '../../catalog/configuration.js';

/** What resolving one relation can draw on. */
export interface Context {
  readonly settings: Settings;
  readonly catalog: Catalog;
  /** Inside a subquery, the way to the columns of the query around it. */
  readonly correlation?: Correlation;
  resolve(relation: Relation): Operator;
  /** A context that keeps what it resolves to itself, starting with `known`. */
  nested(correlation: Correlation | undefined, known?: Map<Relation, Operator>): Context;
}

export type Resolvers = {
  readonly [Kind in Relation['kind']]?: (relation: Extract<Relation, { kind: Kind }>, context: Context) => Operator;
};
