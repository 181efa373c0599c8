import * as is from '../../core/checkers.js';
import { DOUBLE } from '../../core/data-type.js';
import { PythonTypeError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import * as arg from '../calling/arguments.js';
import { numericSlots } from '../columns/statistics.js';
import { indexFromLabels } from '../local/from-arrays.js';
import { InternalFrame } from '../model/internal-frame.js';
import { distinctLabels, labelsOf, sameLabel } from '../model/labels.js';
import { frameOf, isSeries, PandasObject, seriesOrFrame } from '../model/pandas-object.js';
import type { TypedSlot } from '../model/slots.js';
import { aligned } from '../operations/alignment.js';
import { correlation, covariance, METHOD, MIN_PERIODS, pearson } from '../operations/correlation.js';
import { aggregateTable, seriesByColumn } from '../operations/summary-values.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const CORR = pythonSignature('corr', METHOD, MIN_PERIODS, arg.NUMERIC_ONLY);

const COV = pythonSignature('cov', MIN_PERIODS, arg.DDOF, arg.NUMERIC_ONLY);

const CORRWITH = pythonSignature(
  'corrwith',
  required('other', seriesOrFrame),
  arg.ROW_AXIS,
  optional('drop', is.boolean, false),
  METHOD,
);

function doubles(values: readonly number[]): Vector {
  return vectorOf(
    DOUBLE,
    values.map((value) => (Number.isNaN(Number(value)) ? null : Number(value))),
  );
}

/** A statistic of every pair of numeric columns, in one pass. */
function pairwise(internal: InternalFrame, statistic: (left: Column, right: Column) => Column): DataFrame {
  const slots = numericSlots(internal);
  const cell = (slot: TypedSlot, row: number): Column => {
    const [first, second] = [row, slots.indexOf(slot)].sort((left, right) => left - right);
    return statistic(slots[first].column, slots[second].column);
  };
  return frameOf(aggregateTable(internal, labelsOf(slots), slots, cell));
}

/** How the numeric columns vary together. */
export abstract class Correlations extends PandasObject<DataFrame> {
  /** The correlation of every pair of numeric columns. */
  corr(...args: Call<typeof CORR>): DataFrame {
    const { method, min_periods } = this._bind(CORR, args);
    const internal = this._internal;
    if (method === 'pearson') return pairwise(internal, (left, right) => pearson(left, right, min_periods));
    const slots = numericSlots(internal);
    const below = slots.map((slot, at) =>
      slots.slice(0, at + 1).map((other) => correlation(internal, other.column, slot.column, method, min_periods)),
    );
    const data = slots.map(({ label }, at) => ({
      label,
      values: doubles(slots.map((_, row) => below[Math.max(at, row)][Math.min(at, row)])),
    }));
    const index = indexFromLabels(labelsOf(slots), internal.columnNames);
    return frameOf(InternalFrame.local({ index, data }, internal));
  }

  /** The covariance of every pair of numeric columns. */
  cov(...args: Call<typeof COV>): DataFrame {
    const { min_periods, ddof } = this._bind(COV, args);
    return pairwise(this._internal, (left, right) => covariance(left, right, min_periods, ddof));
  }

  /** The correlation of each column with a Series, or with the column of the same name in another frame. */
  corrwith(...args: Call<typeof CORRWITH>): Series {
    const { other, drop, method } = this._bind(CORRWITH, args);
    const [left, right] = aligned(this._internal, other._internal, 'inner');
    const [mine, theirs] = [numericSlots(left), numericSlots(right)];
    if (isSeries(other) && theirs.length === 0) throw new PythonTypeError('corrwith() needs a numeric Series');
    const twinOf = (slot: TypedSlot): TypedSlot | undefined =>
      theirs.find(({ label }) => isSeries(other) || sameLabel(label, slot.label));
    const paired = mine.filter(twinOf);
    const values = paired.map((slot) => correlation(left, slot.column, (twinOf(slot) as TypedSlot).column, method, 1));
    const labels = distinctLabels(labelsOf(drop || isSeries(other) ? paired : [...paired, ...mine, ...theirs]));
    const slots = labels.map((label) => ({ label }));
    return seriesByColumn(left, slots, doubles(labels.map((_, at) => values[at])));
  }
}
