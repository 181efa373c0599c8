import { PandasObject } from '../model/pandas-object.js';
import { stringMethods, type StringMethods } from '../text/string-methods.js';
import { datetimeMethods, type DatetimeMethods } from '../time/datetime-methods.js';
import type { Series } from './series.js';

/** The methods that only values of one kind have. */
export abstract class Accessors extends PandasObject<Series> {
  /** Python's string methods, for each value. */
  get str(): StringMethods {
    return stringMethods(this._self);
  }

  /** The parts of each date or timestamp. */
  get dt(): DatetimeMethods {
    return datetimeMethods(this._self);
  }
}
