import * as is from '../../core/checkers.js';
import { AttributeError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Scalar, Value } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { bindKnown, forwarded } from '../calling/keywords.js';
import { castTo, firstMatch } from '../columns/conditions.js';
import { keyFor, literal } from '../columns/literal.js';
import type { DataFrame } from '../frame/frame.js';
import { frameOf, isSeries, PandasObject, seriesArgument, seriesOf } from '../model/pandas-object.js';
import { hinted } from '../operations/hinted-results.js';
import { sideBySide } from '../operations/stacking.js';
import { ARGS, mappedBy, mappedValues, valueFunction, type ValueFunction } from '../operations/user-functions.js';
import type { Series } from './series.js';

const MAP = pythonSignature(
  'map',
  required('arg', is.either(valueFunction, seriesArgument, arg.mappingOf(arg.scalar))),
  optional('na_action', arg.choice('ignore')),
);
const APPLY = pythonSignature('apply', required('func', valueFunction), ARGS);
const AGG = pythonSignature('agg', required('func', is.either(is.string, is.listOf(is.string))));

/** Changing each value by a function or a dict. A JavaScript function runs only on the embedded engine. */
export abstract class Mapping extends PandasObject<Series> {
  /** Each value through a function, or looked up in a dict or a Series, where one that is not found becomes missing. */
  map(...args: Call<typeof MAP>): Series {
    const { arg: mapper, na_action } = this._bind(MAP, args);
    if (typeof mapper === 'function') return seriesOf(mappedBy(this._internal, mapper, na_action));
    const entries = (isSeries(mapper) ? mapper.items() : mapper) as [Scalar, Scalar][];
    const { flavor } = this._internal;
    return this._mapped(({ column, type }) => {
      const branches = entries.map(
        ([key, value]) => [column.equalTo(keyFor(key, type)), literal(value, flavor).column] as const,
      );
      // Spark's missing value has the column's type, which widens the result; with text it would fail.
      const isTyped = flavor === 'spark' && !entries.some(([, value]) => typeof value === 'string');
      return firstMatch(branches, isTyped ? castTo(F.lit(null), type) : F.lit(null));
    });
  }

  /** Each value through a function, which also gets `args` and any other keywords. */
  apply(func: ValueFunction, options?: { args?: readonly unknown[]; [keyword: string]: unknown }): Series;
  apply(...given: unknown[]): Series {
    const [{ func, args }, named] = bindKnown(APPLY, given);
    const further = forwarded(args, named);
    const results = mappedValues(this._internal, this._internal.data, (value) => func(value, ...further));
    return seriesOf(hinted(results, func));
  }

  /** `apply`; or for a list of functions, a frame with a column for each. */
  transform(func: ValueFunction): Series;
  transform(func: readonly ValueFunction[]): DataFrame;
  transform(func: ValueFunction | readonly ValueFunction[]): Series | DataFrame {
    if (!Array.isArray(func)) return this.apply(func as ValueFunction);
    const columns = func.map((each: ValueFunction) => this.apply(each).rename(each.name)._internal);
    return frameOf(sideBySide(columns, 'left'));
  }

  /** A statistic by its name, or a Series of several. */
  agg(func: string): Value;
  agg(func: readonly string[]): Series;
  agg(...args: unknown[]): Value | Series {
    const { func } = this._bind(AGG, args);
    if (Array.isArray(func)) return this._wrap(frameOf(this._internal).agg(func)._internal);
    const method: unknown = func.startsWith('_') ? undefined : Reflect.get(this, func);
    if (typeof method !== 'function') throw new AttributeError(`'${func}' is not a method of Series`);
    return method.call(this) as Value;
  }

  /** The same as `agg`. */
  get aggregate(): Mapping['agg'] {
    return this.agg;
  }
}
