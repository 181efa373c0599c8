import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { fixedSpan } from '../time/frequency.js';

const MIN_PERIODS = optional('min_periods', is.integer);
const COUNTING = optional('min_periods_counts', arg.choice('rows', 'values'));

export const ROLLING = pythonSignature(
  'rolling',
  required('window', is.either(is.integer, fixedSpan)),
  MIN_PERIODS,
  optional('center', is.boolean, false),
  optional('on', arg.name),
  COUNTING,
);
export const EXPANDING = pythonSignature('expanding', optional('min_periods', is.integer, 1), COUNTING);

const SPARK_ROLLING = pythonSignature('rolling', required('window', is.integer), MIN_PERIODS);

export interface RollingOptions {
  /** A row's result is NaN until this many have been counted. By default, the whole window; for a span of time, 1. */
  min_periods?: number | null;
  /** What `min_periods` counts: `'rows'`, missing or not, as Spark does, or the `'values'` present, as pandas does. */
  min_periods_counts?: 'rows' | 'values';
  /** Puts each row in the middle of its window, rather than at the end. */
  center?: boolean;
  /** The column of times that a window such as `'7D'` measures, in place of the index. */
  on?: string;
}

/** Ported code must fail where it fails on Spark, which has none of pandas' further options. */
export function checkRollingAsInSpark({ flavor }: InternalFrame, args: readonly unknown[]): void {
  if (flavor === 'spark') SPARK_ROLLING.bind(args);
}

export function checkNotNegative(name: string, value: number): number {
  if (value < 0) throw new ValueError(`${name} must be >= 0`);
  return value;
}
