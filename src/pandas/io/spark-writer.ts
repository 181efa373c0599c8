/** Spark's writer, set up from pandas-on-Spark's keywords. */
import * as is from '../../core/checkers.js';
import { optional } from '../../core/signature.js';
import type { DataFrameWriter } from '../../sql/io/writer.js';
import { toSpark } from '../exchange/spark-frames.js';
import type { InternalFrame } from '../model/internal-frame.js';
import type { FormatOptions } from './format-options.js';

const MODES = new Map(Object.entries({ w: 'overwrite', a: 'append' }));

export const MODE = optional(
  'mode',
  is.mapped(is.string, (mode) => MODES.get(mode) ?? mode),
  'w',
);

export const PARTITION_COLS = optional('partition_cols', is.oneOrMany(is.string));

export const FORMAT = optional('format', is.string);

export interface Destination {
  readonly format?: string;
  readonly mode: string;
  readonly num_files?: number;
  readonly partition_cols?: readonly string[];
  readonly index_col?: readonly string[];
}

export function writerOf(internal: InternalFrame, to: Destination, options: FormatOptions): DataFrameWriter {
  const frame = toSpark(internal, to.index_col);
  const writer = (to.num_files ? frame.repartition(to.num_files) : frame).write.mode(to.mode);
  if (to.format) writer.format(to.format);
  if (to.partition_cols) writer.partitionBy(to.partition_cols);
  return writer.options(Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)));
}
