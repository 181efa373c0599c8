import { DOUBLE, isNumeric, LONG, type DataType } from '../../core/data-type.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import { literalOf } from '../../sql/column/literals.js';
import * as F from '../../sql/functions/index.js';
import { isMissing } from '../local/from-arrays.js';
import type { Flavor } from '../model/internal-frame.js';
import type { Label } from '../model/labels.js';
import { castTo, type Typed } from './conditions.js';

/** A constant. In pandas an integer has 64 bits, and NaN is the missing value that null is to Spark. */
export function literal(value: Scalar, flavor: Flavor): Typed {
  const { type } = literalOf(value);
  if (flavor === 'pandas' && type.kind === 'integer') return { column: castTo(F.lit(value), LONG), type: LONG };
  if (flavor === 'pandas' && value !== null && isMissing(value))
    return { column: castTo(F.lit(null), DOUBLE), type: DOUBLE };
  return { column: F.lit(value), type };
}

/** A dict's key, to compare with a column. The keys of a JavaScript object are text even where they were numbers. */
export function keyFor(key: Scalar, type: DataType): Scalar {
  return isNumeric(type) && typeof key === 'string' && String(Number(key)) === key ? Number(key) : key;
}

/** A constant for each part of a label. */
export function partLiterals(label: Label): Column[] {
  return (label ?? [null]).map((part) => F.lit(part));
}
