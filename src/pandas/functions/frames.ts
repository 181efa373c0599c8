/** The functions that stand for a method of a frame, or of Spark. */
import * as is from '../../core/checkers.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { SparkSession } from '../../sql/session.js';
import { bindAs } from '../calling/keywords.js';
import { fromSpark } from '../exchange/spark-frames.js';
import type { DataFrame } from '../frame/frame.js';
import type { MERGE } from '../frame/merging.js';
import type { PIVOT_TABLE } from '../frame/pivoting.js';
import type { MELT } from '../frame/reshaping.js';
import { frameArgument, frameOf } from '../model/pandas-object.js';

const FRAME = [required('frame', frameArgument)] as const;
const RANGE = pythonSignature(
  'range',
  required('start', is.long),
  optional('end', is.long),
  optional('step', is.long, 1),
  optional('num_partitions', is.integer),
);
/** A frame with the one column `id`, from `start` up to but not including `end`. */
export function range(...args: Call<typeof RANGE>): DataFrame {
  const { start, end, step, num_partitions } = RANGE.bind(args);
  return frameOf(fromSpark(SparkSession.builder.getOrCreate().range(start, end, step, num_partitions)));
}

/** `left.merge(...)`. */
export function merge(left: DataFrame, ...args: Call<typeof MERGE>): DataFrame {
  return bindAs('merge', FRAME, [left]).frame.merge(...args);
}

/** `frame.melt(...)`. */
export function melt(frame: DataFrame, ...args: Call<typeof MELT>): DataFrame {
  return bindAs('melt', FRAME, [frame]).frame.melt(...args);
}

/** `frame.pivot_table(...)`. */
export function pivot_table(frame: DataFrame, ...args: Call<typeof PIVOT_TABLE>): DataFrame {
  return bindAs('pivot_table', FRAME, [frame]).frame.pivot_table(...args);
}

/** Marks a frame as small enough to send to every node of a cluster in a join. */
export function broadcast(frame: DataFrame): DataFrame {
  return frameOf(bindAs('broadcast', FRAME, [frame]).frame._internal.withRows((rows) => rows.hint('broadcast')));
}
