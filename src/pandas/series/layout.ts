import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { tuple, type Value } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly } from '../calling/flavors.js';
import { refuseArguments } from '../calling/keywords.js';
import type { DataFrame } from '../frame/frame.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, labelText, partsOf, type Name } from '../model/labels.js';
import { frameOf, isSeries, PandasObject, seriesArgument, seriesOf } from '../model/pandas-object.js';
import { alongside } from '../operations/assignment.js';
import { exploded, unstacked, withExploded } from '../operations/reshaping.js';
import { stacked } from '../operations/stacking.js';
import type { Series } from './series.js';

const UNSTACK = pythonSignature('unstack', optional('level', arg.name, -1), pandasOnly('fill_value', arg.scalar));
const REPEAT = pythonSignature('repeat', required('repeats', is.either(is.integer, seriesArgument)));

/** Changing which rows a Series has, and how they are laid out. */
export abstract class SeriesLayout extends PandasObject<Series> {
  /** A Series is its own transpose. */
  transpose(): Series {
    return this._self.copy();
  }

  get T(): Series {
    return this.transpose();
  }

  /** A frame with a column for each label in one level of a MultiIndex, by default the last. */
  unstack(...args: Call<typeof UNSTACK>): DataFrame {
    const internal = this._internal;
    const { level, fill_value } = this._bind(UNSTACK, args);
    if (internal.index.length === 1) throw new ValueError('Series.unstack only support for a MultiIndex');
    return frameOf(unstacked(internal, level, { values: internal.typed(), keepsLabels: false, fill: fill_value }));
  }

  /** A row for each element of each list. */
  explode(...args: []): Series {
    refuseArguments('explode', args);
    return seriesOf(withExploded(this._internal, this._internal.data[0]));
  }

  /** Each row several times. Given one number, Spark repeats the whole Series, and not row by row. */
  repeat(...args: Call<typeof REPEAT>): Series {
    const { repeats } = this._bind(REPEAT, args);
    const internal = this._internal;
    if (typeof repeats === 'number' && repeats < 0) throw new ValueError('negative dimensions are not allowed');
    if (typeof repeats === 'number' && repeats > 0 && internal.flavor === 'spark') {
      return seriesOf(stacked(Array<InternalFrame>(repeats).fill(internal), labelsOf(internal.data), true));
    }
    const [both, count] = alongside(internal, repeats);
    const [rows] = exploded(both, F.array_repeat(F.lit(0), count.cast('int')), false);
    return seriesOf(InternalFrame.over(rows.frame, rows.index, rows.data, rows));
  }

  /** Removes the rows with a label, and returns their value or values. */
  pop(item: Name): Value | Series {
    const popped = this._self.xs(item);
    this._onUpdate = undefined;
    this._self.drop([tuple(...partsOf(item))], { inplace: true });
    if (!isSeries(popped) || partsOf(item).length < this._internal.index.length || this._internal.flavor === 'pandas')
      return popped;
    // Spark labels the rows of a repeated label with its text.
    return seriesOf(popped._internal.with({ index: [{ label: null, column: F.lit(labelText(partsOf(item))) }] }));
  }
}
