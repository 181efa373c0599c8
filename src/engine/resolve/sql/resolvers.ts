import type { Resolvers } from '../names/context.js';
import { AnalysisException } from '../../../core/errors.js';
import { resolveLateralJoin, resolveLateralView } from './lateral.js';
import { resolveOrderBy, resolveRowLimit } from './order-and-limit.js';
import { resolvePipe } from './pipe.js';
import { resolvePivotClause, resolveUnpivotClause } from './pivot-clauses.js';
import { resolveRecursive } from './recursion.js';
import { resolveSelect } from './select.js';
import { resolveFromItem, resolveInlineTable, resolveTable, resolveTableFunction } from './table-sources.js';

export const queryRelations: Resolvers = {
  from_item: resolveFromItem,
  lateral_join: resolveLateralJoin,
  lateral_view: resolveLateralView,
  order_by: resolveOrderBy,
  pipe: resolvePipe,
  pivot_clause: resolvePivotClause,
  recursive: resolveRecursive,
  row_limit: resolveRowLimit,
  select: resolveSelect,
  table: resolveTable,
  table_function: resolveTableFunction,
  unpivot_clause: resolveUnpivotClause,
  values: resolveInlineTable,
  with({ definitions, input }, context) {
    for (const definition of definitions) context.resolve(definition);
    return context.resolve(input);
  },
  previous_round() {
    throw new AnalysisException('INVALID_RECURSIVE_CTE', 'A recursive table can read itself only after UNION ALL.');
  },
};
