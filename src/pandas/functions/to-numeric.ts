import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as arg from '../calling/arguments.js';
import { isNumberLike } from '../columns/conditions.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { seriesArgument } from '../model/pandas-object.js';
import { hasRows } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';

const TO_NUMERIC = pythonSignature(
  'to_numeric',
  required('arg', seriesArgument),
  optional('errors', arg.choice('raise', 'coerce'), 'raise'),
);

function narrowestType(internal: InternalFrame, text: Column): 'long' | 'double' {
  return hasRows(internal.filtered(text.try_cast('long').isNull())) ? 'double' : 'long';
}

/** Reads text as numbers; with `errors: 'coerce'`, what is not a number becomes missing. Spark gives float32. */
export function to_numeric(...args: Call<typeof TO_NUMERIC>): Series {
  const { arg: series, errors } = TO_NUMERIC.bind(args);
  const { _internal: internal, _slot: slot } = series;
  if (isNumberLike(slot.type)) return series.copy();
  const type = internal.flavor === 'spark' ? 'float' : narrowestType(internal, slot.column);
  return series._mapped(({ column }) => (errors === 'coerce' ? column.try_cast(type) : column.cast(type)));
}
