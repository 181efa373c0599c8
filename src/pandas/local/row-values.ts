import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { DOUBLE, isFloating } from '../../core/data-type.js';
import { IndexError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { INSPECT } from '../../core/python-repr.js';
import { scalarResult } from '../../core/result-types.js';
import { tuple, type Value } from '../../core/value.js';
import { inferredCells } from '../../display/pandas/cells.js';
import type { Several } from '../indexing/indexer.js';
import { labelLevels } from '../io/grid.js';
import { localSeriesText } from '../io/printing.js';
import { InternalFrame } from '../model/internal-frame.js';
import { isName, labelOf, labelsOf, missingKey, type Label, type Name } from '../model/labels.js';
import { seriesOf } from '../model/pandas-object.js';
import type { LocalFrame } from '../model/slots.js';
import type { Series } from '../series/series.js';
import { borrowedMember, localIndexOf, type LocalIndex } from './column-labels.js';
import { indexFromLabels, localData } from './from-arrays.js';
import { formFloatRows, holdsFloats, rowLabelsOf, scalarsOf } from './to-arrays.js';

/** One row of a frame, computed. Unlike a column, it may mix types. */
export class RowValues {
  #index: LocalIndex;
  #values: readonly Value[];
  readonly #isFloat: readonly boolean[];
  /** The row's label. */
  readonly name: Name;

  /** @internal */
  constructor(index: LocalIndex, values: readonly Value[], isFloat: readonly boolean[], name: Name) {
    this.#index = index;
    this.#values = values;
    this.#isFloat = isFloat;
    this.name = name;
  }

  get index(): LocalIndex {
    return this.#index;
  }

  get length(): number {
    return this.#values.length;
  }

  get values(): Value[] {
    return [...this.#values];
  }

  tolist(): Value[] {
    return this.values;
  }

  /** The value of a column, by its label or else its position; for a list or a slice, a Series. */
  getitem(key: Name): Value;
  getitem(key: Parameters<Series['getitem']>[0]): Series;
  getitem(key: unknown): unknown {
    if (Array.isArray(key) && !isName(key)) {
      const labels = (key as Name[]).map(labelOf);
      const positions = (key as Name[]).map((name) => this.#index.get_loc(name));
      const taken = <T>(all: readonly T[]): T[] => positions.map((at) => all[at]);
      return new RowValues(localIndexOf(labels, [null]), taken(this.#values), taken(this.#isFloat), this.name);
    }
    if (!isName(key)) return this._asSeries().getitem(key as Series);
    const position = this.#index._find(key);
    if (position >= 0) return this.#values[position];
    const value = typeof key === 'number' ? this.#values.at(key) : undefined;
    if (value === undefined) throw missingKey(key);
    return value;
  }

  setitem(key: Name, value: Value): void {
    if (!this.#index.includes(key))
      this.#index = localIndexOf([...this.#index._labels, labelOf(key)], this.#index.names.map(labelOf));
    this.#values = this.#values.toSpliced(this.#index.get_loc(key), 1, value);
  }

  get(key: Name, fallback: Value = null): Value {
    return this.#index.includes(key) ? this.getitem(key) : fallback;
  }

  items(): [Name, Value][] {
    return this.#index.tolist().map((name, at) => tuple(name, this.#values[at]));
  }

  to_dict(): Map<Name, Value> {
    return new Map(this.items());
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.#values[Symbol.iterator]();
  }

  toString(): string {
    const index = labelLevels(this.#index._labels, this.#index.names.map(labelOf));
    return localSeriesText(index, inferredCells(this._marked()), labelOf(this.name));
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** @internal The values, with each double as a `Float`. */
  _marked(): unknown[] {
    return this.#values.map((value, at) => (this.#isFloat[at] && typeof value === 'number' ? float(value) : value));
  }

  /** @internal */
  _asSeries(): Series {
    const index = indexFromLabels(this.#index._labels, this.#index.names.map(labelOf));
    const data = [{ label: labelOf(this.name), values: localData(this._marked(), 'row', 'pandas') }];
    return seriesOf(InternalFrame.local({ index, data }, { columnNames: [null], flavor: 'pandas' }));
  }
}

/** A row, as `df.loc`, `iterrows` and `apply` give it. `row.a` is its value in column `a`; it also has a Series' methods. */
export type RowSeries = RowValues & Omit<Series, keyof RowValues> & { readonly [column: string]: Value };

function atPositions(row: RowValues, key: unknown): unknown {
  if (typeof key !== 'number') return row._asSeries().iloc.getitem(key as Several);
  const value = row.values.at(key);
  if (value === undefined) throw new IndexError('single positional indexer is out-of-bounds');
  return value;
}

onMissingMember<RowValues>(
  RowValues,
  (self, name) => {
    if (self.index.includes(name)) return self.getitem(name);
    if (/^-?\d+$/.test(name)) return self.getitem(Number(name));
    if (name === 'iloc' || name === 'iat') return { getitem: (key: unknown) => atPositions(self, key) };
    return isProbe(name) ? undefined : borrowedMember(self._asSeries(), name);
  },
  (self, name, value) => {
    self.setitem(name, value as Value);
    return true;
  },
);

/** `read` gives the values of rows that are not all floats. */
export function rowsOf({ index, data }: LocalFrame, columnNames: readonly Label[], read = scalarsOf): RowSeries[] {
  const labels = localIndexOf(labelsOf(data), columnNames);
  const areFloats = formFloatRows(data);
  const isFloat = data.map(
    ({ values }) => areFloats || (read === scalarsOf ? holdsFloats(values) : isFloating(values.type)),
  );
  const columns = data.map(({ values }) =>
    areFloats ? scalarsOf(values).map((value) => scalarResult(value, DOUBLE)) : read(values),
  );
  return rowLabelsOf(index).map((name, row) => {
    const values = columns.map((column) => column[row]);
    return new RowValues(labels, values, isFloat, name as Name) as RowSeries;
  });
}
