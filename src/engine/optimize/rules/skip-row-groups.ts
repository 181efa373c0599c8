import { beforeRandom } from '../../expressions/conditions.js';
import { Filter } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { FileScan } from '../../operators/scans/file-scan.js';
import { isRangeTest } from '../../sources/range-test.js';
import { mayFail } from '../failures.js';
import type { Rule } from '../rule.js';

function scanBeneath(operator: Operator): FileScan | undefined {
  return operator instanceof Filter && operator.input instanceof FileScan && operator.input.hasStatistics
    ? operator.input
    : undefined;
}

/** Hands a scan the conditions by which it can skip Parquet row groups. The filter stays, for the rows of the others. */
export const skipRowGroups: Rule = {
  name: 'skip-row-groups',
  concerns: (operator) => scanBeneath(operator) !== undefined,
  apply: (plan) =>
    plan.rewritten((operator) => {
      const scan = scanBeneath(operator);
      if (!scan) return undefined;
      const rangeFilters = beforeRandom(operator.expressions).filter(
        (condition) => isRangeTest(condition) && !mayFail(condition),
      );
      return rangeFilters.length > 0 ? operator.withInputs([scan.pruned({ rangeFilters })]) : undefined;
    }),
};
