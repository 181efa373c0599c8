/** To and from the DataFrames of `pyspark.sql`. */
import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { DataFrameBase } from '../../sql/dataframe/base.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import * as F from '../../sql/functions/index.js';
import type { DataFrame } from '../frame/frame.js';
import { freshName } from '../model/anchor.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelText, missingKey, sameLabel, type Label } from '../model/labels.js';
import { frameOf } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';

export const INDEX_COL = optional('index_col', is.oneOrMany(is.string));

const PANDAS_API = pythonSignature('pandas_api', INDEX_COL);

/** `labels` name the frame's columns, by default as Spark does. With no `indexLabels`, the rows are numbered. */
export function fromSpark(
  frame: SparkFrame,
  indexLabels: readonly Label[] = [],
  labels: readonly Label[] = frame.columns.map((name) => [name]),
): InternalFrame {
  const names = labels.map(freshName);
  const slots = labels.map((label, at): Slot => ({ label, column: F.col(names[at]) }));
  const index = indexLabels.map((label) => {
    const level = slots.find((slot) => sameLabel(slot.label, label));
    if (!level) throw missingKey(label?.[0]);
    return level;
  });
  const data = slots.filter((slot) => !index.includes(slot));
  return InternalFrame.over(frame.toDF(...names), index, data, { columnNames: [null], flavor: 'spark' });
}

/** The data, after the index levels if they are given names. */
export function toSpark({ frame, index, data }: InternalFrame, indexNames?: readonly string[]): SparkFrame {
  const names = data.map(({ label }, at) => (label === null ? String(at) : labelText(label)));
  if (indexNames && indexNames.length !== index.length) {
    throw new ValueError(`index_col has ${indexNames.length} names, but the index has ${index.length} levels.`);
  }
  if (indexNames?.some((name) => names.includes(name)))
    throw new ValueError("'index_col' cannot overlap with other columns.");
  const levels = indexNames?.map((name, at) => index[at].column.alias(name)) ?? [];
  return frame.select([...levels, ...data.map((slot, at) => slot.column.alias(names[at]))]);
}

export abstract class PandasApi extends DataFrameBase {
  /** This frame as a pandas-on-Spark one, indexed by `index_col` or else by row number. */
  pandas_api(...args: Call<typeof PANDAS_API>): DataFrame {
    const indexLabels = PANDAS_API.bind(args).index_col?.map((name) => [name]);
    return frameOf(fromSpark(this._self, indexLabels));
  }
}
