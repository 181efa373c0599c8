import type { DataType } from '../../../core/data-type.js';
import { BroadcastHint } from '../../operators/broadcast-hint.js';
import { beneathCopies } from '../../operators/cached.js';
import { Aggregation } from '../../operators/grouping/aggregation.js';
import { Deduplicate } from '../../operators/grouping/deduplicate.js';
import { Join } from '../../operators/joins/join.js';
import type { Operator } from '../../operators/operator.js';
import { FileScan } from '../../operators/scans/file-scan.js';
import { TableScan } from '../../operators/scans/table-scan.js';
import { Stage } from '../../operators/stage.js';
import { RowEstimates } from '../estimates/row-estimates.js';
import type { Rule } from '../rule.js';

const MANY_ROWS = 200_000;
const ROW_OVERHEAD = 8;
const BROADCAST_THRESHOLD = 10 * 2 ** 20;

const BYTES: Partial<Record<DataType['kind'], number>> = {
  boolean: 1,
  byte: 1,
  short: 2,
  integer: 4,
  float: 4,
  date: 4,
  string: 20,
  binary: 100,
};

interface Estimate {
  readonly bytes: number;
  /** Whether Spark's planner knows, before it runs anything, that the side is small. */
  readonly isSmall: boolean;
  readonly isHinted: boolean;
  readonly isGrouped: boolean;
}

function rowWidth({ output }: Operator): number {
  return output.reduce((total, { type }) => total + (BYTES[type.kind] ?? 8), ROW_OVERHEAD);
}

/** Spark scales a known size by the width of the columns that are kept, and takes no account of filters. */
function rowEstimate(operator: Operator): number | undefined {
  if (!(operator instanceof FileScan)) return operator.rowCount;
  return operator.files.reduce((total, file) => total + file.size, 0) / rowWidth(operator);
}

function estimate(side: Operator): Estimate {
  const stages = [beneathCopies(side)];
  for (
    let [stage] = stages;
    stage instanceof Stage || (stage instanceof Join && stage.isSubquery);
    stages.push(stage)
  ) {
    stage = beneathCopies(stage.inputs[0]);
  }
  const source = stages[stages.length - 1];
  const rows = stages.map(rowEstimate).find((count) => count !== undefined) ?? Infinity;
  const bytes = rows * rowWidth(side);
  const isOpaque = source instanceof TableScan && !source.hasKnownSize && rows === source.rowCount;
  return {
    bytes,
    isSmall: !isOpaque && bytes <= BROADCAST_THRESHOLD,
    isHinted: stages.some((stage) => stage instanceof BroadcastHint),
    isGrouped: stages.some((stage) => stage instanceof Aggregation || stage instanceof Deduplicate),
  };
}

function buildsLeft(join: Join, estimates: RowEstimates): boolean {
  const [left, right] = join.inputs.map(estimate);
  const hasKeys = join.keys.length > 0;
  if (left.isHinted !== right.isHinted) return left.isHinted;
  if (left.isSmall !== right.isSmall) return left.isSmall;
  if (!left.isSmall && hasKeys) {
    // Spark would look at the sides' real sizes, or sort both. Neither shows in an order that we promise.
    const [onLeft, onRight] = join.inputs.map((side) => estimates.rows(side));
    if (Math.max(onLeft, onRight) > Math.max(MANY_ROWS, 2 * Math.min(onLeft, onRight))) return onLeft < onRight;
  }
  // Of two sides of unknown size Spark broadcasts the one that is ready first, and a grouping takes longer.
  const plain = left.isGrouped ? right : left;
  if (hasKeys && !plain.isSmall && left.isGrouped !== right.isGrouped && plain.bytes <= BROADCAST_THRESHOLD) {
    return plain === left;
  }
  return (hasKeys || left.isSmall) && left.bytes < right.bytes;
}

/** Holds in memory the side of an inner join that Spark would. Rows come out in the order of the other side. */
export const chooseBuildSides: Rule = {
  name: 'choose-build-sides',
  concerns: (operator) => operator instanceof Join && operator.isInner,
  apply(plan) {
    const estimates = new RowEstimates();
    return plan.rewritten((join, original) =>
      join instanceof Join && join.isInner && buildsLeft(original as Join, estimates)
        ? new Join(join.left, join.right, join.how, join.conditions, { builds: 'left' })
        : undefined,
    );
  },
};
