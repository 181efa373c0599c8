import { NotSupportedError } from '../../core/errors.js';
import type { Relation } from '../../plan/relation.js';
import { fileRelations } from '../files/resolvers.js';
import { queryRelations } from '../queries/resolvers.js';
import { verbRelations } from '../verbs/resolvers.js';
import type { Operator } from '../operators/operator.js';
import { basicRelations } from './basic-relations.js';
import type { Context, Resolvers } from './context.js';

const RESOLVERS: Resolvers = {
  ...basicRelations,
  ...fileRelations,
  ...queryRelations,
  ...verbRelations,
};

export function resolveRelation(relation: Relation, context: Context): Operator {
  const resolver = RESOLVERS[relation.kind] as ((relation: Relation, context: Context) => Operator) | undefined;
  if (!resolver) throw new NotSupportedError(`A relation of kind ${relation.kind}`);
  return resolver(relation, context);
}
