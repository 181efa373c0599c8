import { NotSupportedError } from '../../core/errors.js';
import type { Relation } from '../../plan/relation.js';
import { fileRelations } from './relations/read.js';
import { queryRelations } from './sql/resolvers.js';
import { verbRelations } from './verbs/resolvers.js';
import type { Operator } from '../operators/operator.js';
import { basicRelations } from './relations/basic-relations.js';
import type { Context, Resolvers } from './names/context.js';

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
