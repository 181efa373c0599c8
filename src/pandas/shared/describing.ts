import * as is from '../../core/checkers.js';
import { isNumeric, isTimestamp } from '../../core/data-type.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly } from '../calling/flavors.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { frameOf, isSeries, PandasObject } from '../model/pandas-object.js';
import type { TypedSlot } from '../model/slots.js';
import { pandasDescription } from '../operations/pandas-description.js';
import { sparkDescription } from '../operations/spark-description.js';

const DESCRIBE = pythonSignature(
  'describe',
  optional('percentiles', is.listOf(arg.fraction), [0.25, 0.5, 0.75]),
  pandasOnly('include', is.oneOrMany(arg.dtypeName)),
);

/** By default the numbers and the timestamps, unless there are none. */
function describedByPandas(internal: InternalFrame, include: readonly string[] | undefined): TypedSlot[] {
  if (include?.includes('all')) return internal.typed();
  if (include) return frameOf(internal).select_dtypes(include)._internal.typed();
  const slots = internal.typed().filter(({ type }) => isNumeric(type) || isTimestamp(type));
  return slots.length > 0 ? slots : internal.typed();
}

export abstract class Describing<Self> extends PandasObject<Self> {
  /** Count, mean, spread and quantiles of the numbers; or, where there are none, the commonest of the other values. */
  describe(...args: Call<typeof DESCRIBE>): Self {
    const { include, ...given } = this._bind(DESCRIBE, args);
    const percentiles = [...new Set([...given.percentiles, 0.5])].sort((left, right) => left - right);
    const internal = this._internal;
    if (internal.data.length === 0) throw new ValueError('Cannot describe a DataFrame without columns');
    if (internal.flavor === 'spark') return this._wrap(sparkDescription(internal, percentiles));
    const slots = describedByPandas(internal, isSeries(this) ? undefined : include);
    if (slots.length === 0) throw new ValueError('describe() found no column of the dtypes to include');
    return this._wrap(pandasDescription(internal, slots, percentiles));
  }
}
