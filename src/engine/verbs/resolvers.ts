import type { Resolvers } from '../analysis/context.js';
import { resolveDeduplicate } from './deduplicate.js';
import { resolveDrop } from './drop.js';
import { resolveHint } from './hint.js';
import { resolveJoin } from './join/resolve-join.js';
import { resolveRename } from './rename.js';
import { resolveSetOperation } from './set-operation.js';

export const verbRelations: Resolvers = {
  deduplicate: resolveDeduplicate,
  drop: resolveDrop,
  hint: resolveHint,
  join: resolveJoin,
  rename: resolveRename,
  set_operation: resolveSetOperation,
};
