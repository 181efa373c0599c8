import type { Resolvers } from '../analysis/context.js';

export const queryRelations: Resolvers = {};
