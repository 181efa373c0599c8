import type { Resolvers } from '../names/context.js';
import { resolveAggregate } from './aggregate.js';
import { resolveCrosstab } from './crosstab.js';
import { resolveDeduplicate } from './deduplicate.js';
import { resolveDrop } from './drop.js';
import { resolveFrequentItems } from './frequent-items.js';
import { resolveHint } from './hint.js';
import { resolveJoin } from './join.js';
import { resolveDropNulls, resolveFillNulls, resolveReplace } from './missing-values.js';
import { resolveRename } from './rename.js';
import { resolveRepartition } from './repartition.js';
import { resolveSample, resolveSampleBy } from './sample.js';
import { resolveSetOperation } from './set-operation.js';
import { resolveDescribe, resolveSummary } from './summary.js';
import { resolveToSchema } from './to-schema.js';
import { resolveUnpivot } from './unpivot.js';

export const verbRelations: Resolvers = {
  aggregate: resolveAggregate,
  crosstab: resolveCrosstab,
  deduplicate: resolveDeduplicate,
  describe: resolveDescribe,
  drop: resolveDrop,
  drop_nulls: resolveDropNulls,
  fill_nulls: resolveFillNulls,
  frequent_items: resolveFrequentItems,
  hint: resolveHint,
  join: resolveJoin,
  rename: resolveRename,
  repartition: resolveRepartition,
  replace: resolveReplace,
  sample: resolveSample,
  sample_by: resolveSampleBy,
  set_operation: resolveSetOperation,
  summary: resolveSummary,
  to_schema: resolveToSchema,
  unpivot: resolveUnpivot,
};
