/** Which side of a join Spark holds in memory. Rows come out in the order of the other side. */
import type { DataType } from '../../../core/data-type.js';
import type { JoinType } from '../../../plan/relation.js';
import { FileScan } from '../../operators/scans/file-scan.js';
import { Aggregation } from '../../operators/grouping/aggregation.js';
import { Stage, type Operator } from '../../operators/operator.js';
import { StoredScan } from '../../catalog/stored-table.js';
import { BroadcastHint } from '../../resolve/verbs/hint.js';
import { LocalScan } from '../../resolve/verbs/local-scan.js';
import { Deduplicate } from '../../resolve/verbs/deduplicate.js';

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
  if (operator instanceof StoredScan) return rowEstimate(operator.inputs[0]);
  if (!(operator instanceof FileScan)) return operator.rowCount;
  return operator.files.reduce((total, file) => total + file.size, 0) / rowWidth(operator);
}

function estimate(side: Operator): Estimate {
  const stages = [side];
  for (let stage = side; stage instanceof Stage; stage = stage.input) stages.push(stage.input);
  const source = stages[stages.length - 1];
  const rows = stages.map(rowEstimate).find((count) => count !== undefined) ?? Infinity;
  const bytes = rows * rowWidth(side);
  const isOpaque = source instanceof LocalScan && rows === source.rowCount;
  return {
    bytes,
    isSmall: !isOpaque && bytes <= BROADCAST_THRESHOLD,
    isHinted: stages.some((stage) => stage instanceof BroadcastHint),
    isGrouped: stages.some((stage) => stage instanceof Aggregation || stage instanceof Deduplicate),
  };
}

export function buildsLeft(how: JoinType, leftSide: Operator, rightSide: Operator, hasKeys: boolean): boolean {
  if (how !== 'inner' && how !== 'cross') return how === 'right';
  const [left, right] = [estimate(leftSide), estimate(rightSide)];
  if (left.isHinted !== right.isHinted) return left.isHinted;
  if (left.isSmall !== right.isSmall) return left.isSmall;
  // Of two sides of unknown size Spark broadcasts the one that is ready first, and a grouping takes longer.
  const plain = left.isGrouped ? right : left;
  if (hasKeys && !plain.isSmall && left.isGrouped !== right.isGrouped && plain.bytes <= BROADCAST_THRESHOLD) {
    return plain === left;
  }
  return (hasKeys || left.isSmall) && left.bytes < right.bytes;
}
