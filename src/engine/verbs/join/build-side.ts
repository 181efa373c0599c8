/** Which side of a join Spark holds in memory. Rows come out in the order of the other side. */
import type { DataType } from '../../../core/data-type.js';
import type { JoinType } from '../../../plan/relation.js';
import { Stage, type Operator } from '../../operators/operator.js';
import { BroadcastHint } from '../hint.js';
import { LocalScan } from '../local-scan.js';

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
}

function estimate(side: Operator): Estimate {
  const stages = [side];
  for (let stage = side; stage instanceof Stage; stage = stage.input) stages.push(stage.input);
  const sized = stages.find((stage) => stage.rowCount !== undefined);
  const width = side.output.reduce((total, { type }) => total + (BYTES[type.kind] ?? 8), ROW_OVERHEAD);
  const bytes = (sized?.rowCount ?? Infinity) * width;
  const isOpaque = stages.at(-1) instanceof LocalScan && sized?.rowCount === stages.at(-1)?.rowCount;
  return {
    bytes,
    isSmall: !isOpaque && bytes <= BROADCAST_THRESHOLD,
    isHinted: stages.some((stage) => stage instanceof BroadcastHint),
  };
}

export function buildsLeft(how: JoinType, leftSide: Operator, rightSide: Operator, hasKeys: boolean): boolean {
  if (how !== 'inner' && how !== 'cross') return how === 'right';
  const [left, right] = [estimate(leftSide), estimate(rightSide)];
  if (left.isHinted !== right.isHinted) return left.isHinted;
  if (left.isSmall !== right.isSmall) return left.isSmall;
  return (hasKeys || left.isSmall) && left.bytes < right.bytes;
}
