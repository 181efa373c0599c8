import { PySparkException } from '../../../core/errors.js';
import { RunState } from '../../expressions/batch.js';
import { beforeRandom, readsOnly } from '../../expressions/conditions.js';
import { idsOf, type Node } from '../../expressions/node.js';
import type { QueryContext } from '../../expressions/query-context.js';
import { isOpaque } from '../../expressions/tree.js';
import { Filter, filteredBy, rowsPassing } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { FileScan } from '../../operators/scans/file-scan.js';
import { impliedOn } from '../implied-conditions.js';
import type { Rule } from '../rule.js';

function prunedBeneath(scan: FileScan, conditions: readonly Node[], query: QueryContext): Operator | undefined {
  const partitionIds = idsOf(scan.partitionColumns);
  const isSettled = (condition: Node): boolean => readsOnly(condition, partitionIds) && !isOpaque(condition);
  const partitionFilters = beforeRandom(conditions).flatMap((condition) =>
    isSettled(condition) ? condition : (impliedOn(condition, partitionIds) ?? []),
  );
  if (partitionFilters.length === 0) return undefined;
  try {
    const rows = rowsPassing(partitionFilters, scan.partitionRows().withState(new RunState(query)));
    const files = rows ? Array.from(rows, (row) => scan.pruning.files[row]) : scan.pruning.files;
    return filteredBy(
      scan.pruned({ files, partitionFilters }),
      conditions.filter((condition) => !partitionFilters.includes(condition)),
    );
  } catch (error) {
    // The filter raises it again if a row gets that far.
    if (error instanceof PySparkException) return undefined;
    throw error;
  }
}

/** Leaves out the files whose `column=value` folders fail a filter. */
export const prunePartitions: Rule = {
  name: 'prune-partitions',
  concerns: (operator) => operator instanceof Filter && operator.input instanceof FileScan,
  apply: (plan, { query }) =>
    plan.rewritten((operator) =>
      operator instanceof Filter && operator.input instanceof FileScan
        ? prunedBeneath(operator.input, operator.conditions, query)
        : undefined,
    ),
};
