/** NumPy's functions of one value, as Spark computes them. */
import { DOUBLE } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { Flavor } from '../model/internal-frame.js';
import { absolute } from './arithmetic.js';
import { castTo, isAbsent, withoutNaN, type Typed } from './conditions.js';
import { numbersOf } from './statistics.js';

const SAME_NAME =
  'cbrt ceil cos cosh degrees exp expm1 floor log10 log1p log2 radians rint sin sinh sqrt tan tanh'.split(' ');
const OTHER_NAME = new Map(
  Object.entries({ log: 'ln', arccos: 'acos', arcsin: 'asin', arctan: 'atan', sign: 'signum' }),
);

export function universalFunction(name: string, slot: Typed, flavor: Flavor): Column {
  if (name === 'abs' || name === 'absolute') return absolute(slot);
  if (name === 'isnan') return isAbsent(slot);
  const sparkName = SAME_NAME.includes(name) ? name : OTHER_NAME.get(name);
  if (sparkName === undefined) throw new NotSupportedError(`numpy.${name} on a Series`);
  const values = numbersOf(slot);
  const result = F.call_function(sparkName, values);
  if (flavor === 'spark') return result;
  // Spark has null for the logarithm of zero, NaN for the root of a negative number, and integers from floor and ceil.
  const value = name.startsWith('log')
    ? F.when(values.equalTo(name === 'log1p' ? -1 : 0), -Infinity).otherwise(result)
    : result;
  return name === 'floor' || name === 'ceil' ? castTo(value, slot.type) : withoutNaN({ column: value, type: DOUBLE });
}
