import type { Resolvers } from '../analysis/context.js';

export const verbRelations: Resolvers = {};
