import { tuple, type Value } from '../../core/value.js';
import type { Vector } from '../../core/vector.js';
import { refuseArguments } from '../calling/keywords.js';
import {
  dictOf,
  iterationReader,
  listOf,
  numpyArrayOf,
  rowLabelsOf,
  scalarsOf,
  type NumpyArray,
} from '../local/to-arrays.js';
import { PandasObject } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import type { Series } from './series.js';

/** Getting a Series' values out. */
export abstract class SeriesValues extends PandasObject<Series> {
  /** A new typed array of the dtype, with NaN for a missing number; a plain array for other dtypes. */
  to_numpy(...args: []): NumpyArray {
    refuseArguments('to_numpy', args);
    const { columns, unshared } = this._internal.compute(columnsOf(this._internal.data));
    return numpyArrayOf(columns[0], unshared);
  }

  /** The same as `to_numpy`. */
  get values(): NumpyArray {
    return this.to_numpy();
  }

  /** The values as a plain array. */
  tolist(): Value[] {
    return listOf(this._computed());
  }

  /** The same as `tolist`. */
  to_list(): Value[] {
    return this.tolist();
  }

  /** Each value under its label. */
  to_dict(...args: []): Map<Value, Value> {
    refuseArguments('to_dict', args);
    const { index, data } = this._internal.collect();
    return dictOf(index, data[0].values);
  }

  /** Each label with its value. */
  items(): [label: Value, value: Value][] {
    const { index, data } = this._internal.collect();
    const values = iterationReader(this._internal.flavor)(data[0].values);
    return rowLabelsOf(index).map((label, row) => tuple(label, values[row]));
  }

  /** The value of a Series that has only one. */
  item(): Value {
    return this._self._onlyCell();
  }

  [Symbol.iterator](): Iterator<Value> {
    return scalarsOf(this._computed())[Symbol.iterator]();
  }

  /** @internal */
  _computed(): Vector {
    return this._internal.compute(columnsOf(this._internal.data)).columns[0];
  }
}
