import type { Relation } from '../../plan/relation.js';
import type { Operator } from '../operators/operator.js';
import type { Settings } from '../settings.js';

/** What resolving one relation can draw on. */
export interface Context {
  readonly settings: Settings;
  resolve(relation: Relation): Operator;
}

export type Resolvers = {
  readonly [Kind in Relation['kind']]?: (relation: Extract<Relation, { kind: Kind }>, context: Context) => Operator;
};
