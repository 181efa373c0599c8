import * as is from '../../core/checkers.js';
import { arrayType, DOUBLE } from '../../core/data-type.js';
import { repr, REPR, str } from '../../core/python-repr.js';
import { withResultType } from '../../core/result-types.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { tuple, type Value } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { isNone, refuseArguments } from '../calling/keywords.js';
import { rowsOf, type RowSeries } from '../local/row-values.js';
import { dictOf, formFloatRows, iterationReader, listOf, rowLabelsOf, scalarsOf } from '../local/to-arrays.js';
import { labelsOf, nameOf, type Name } from '../model/labels.js';
import { PandasObject } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const TO_DICT = pythonSignature(
  'to_dict',
  optional('orient', arg.choice('dict', 'list', 'series', 'split', 'records', 'index'), 'dict'),
);
const ITERTUPLES = pythonSignature(
  'itertuples',
  optional('index', is.boolean, true),
  optional('name', is.string, 'PandasOnSpark'),
);

interface Dicts {
  dict: Map<Name, Map<Value, Value>>;
  list: Map<Name, Value[]>;
  series: Map<Name, Series>;
  split: Map<'index' | 'columns' | 'data', unknown[]>;
  records: Map<Name, Value>[];
  index: Map<Value, Map<Name, Value>>;
}

/** A tuple whose items can also be read by name. */
export type NamedTuple = Value[] & { readonly [field: string]: Value };

/** As in Python, a field that cannot be an attribute is named after its position. */
function withFieldNames(values: Value[], title: string, fields: readonly string[]): Value[] {
  const names = fields.map((field, at) => (/^[A-Za-z]\w*$/.test(field) && field !== 'length' ? field : `_${at}`));
  names.forEach((name, at) => Object.defineProperty(values, name, { value: values[at], configurable: true }));
  const text = (): string => `${title}(${names.map((name, at) => `${name}=${repr(values[at])}`).join(', ')})`;
  return Object.defineProperties(values, { [REPR]: { value: text }, toString: { value: text } });
}

/** Getting a frame's values out, row by row. */
export abstract class Records extends PandasObject<DataFrame> {
  /** The rows, each as an array. */
  to_numpy(...args: []): Value[][] {
    refuseArguments('to_numpy', args);
    const { index, data } = this._internal.collect();
    const columns = data.map(({ values }) => scalarsOf(values));
    const rows = Array.from({ length: index[0].values.length }, (_, row) => columns.map((column) => column[row]));
    return formFloatRows(data) ? withResultType(rows, arrayType(arrayType(DOUBLE))) : rows;
  }

  /** The same as `to_numpy`. */
  get values(): Value[][] {
    return this.to_numpy();
  }

  /** Each row's label with the row. */
  iterrows(): IterableIterator<[label: Name, row: RowSeries]> {
    const { columnNames, flavor } = this._internal;
    return rowsOf(this._internal.collect(), columnNames, iterationReader(flavor))
      .map((row) => tuple(row.name, row))
      .values();
  }

  /** Each row as a named tuple, whose first field, `Index`, is its label. With `name: null` they are plain tuples. */
  itertuples(...args: Call<typeof ITERTUPLES>): IterableIterator<NamedTuple> {
    const { index: hasIndex, name } = this._bind(ITERTUPLES, args);
    const isPlain = isNone(args, 1, 'name');
    const { index, data } = this._internal.collect();
    const labels = rowLabelsOf(index);
    const columns = [
      ...(hasIndex ? [labels] : []),
      ...data.map(({ values }) => iterationReader(this._internal.flavor)(values)),
    ];
    const fields = [...(hasIndex ? ['Index'] : []), ...labelsOf(data).map((label) => str(nameOf(label)))];
    const title = this._internal.flavor === 'pandas' && name === 'PandasOnSpark' ? 'Pandas' : name;
    const rows = labels.map((_, row) => tuple(...columns.map((column) => column[row])));
    return rows.map((values) => (isPlain ? values : withFieldNames(values, title, fields)) as NamedTuple).values();
  }

  /** The frame as nested Maps; by default, each column's name to its values by label. */
  to_dict<Orient extends keyof Dicts = 'dict'>(orient?: Orient | { orient: Orient }): Dicts[Orient];
  to_dict(...args: unknown[]): Dicts[keyof Dicts] {
    const { orient } = this._bind(TO_DICT, args);
    if (orient === 'series') return new Map(this._self.items());
    const { index, data } = this._internal.collect();
    const names = labelsOf(data).map(nameOf);
    if (orient === 'dict') return new Map(data.map(({ values }, at) => [names[at], dictOf(index, values)]));
    if (orient === 'list') return new Map(data.map(({ values }, at) => [names[at], listOf(values)]));
    const [labels, columns] = [rowLabelsOf(index), data.map(({ values }) => scalarsOf(values))];
    const rows = labels.map((_, row) => columns.map((column) => column[row]));
    if (orient === 'split')
      return new Map<'index' | 'columns' | 'data', unknown[]>([
        ['index', labels],
        ['columns', names],
        ['data', rows],
      ]);
    const records = rows.map((values) => new Map(values.map((value, at) => [names[at], value])));
    return orient === 'records' ? records : new Map(records.map((record, row) => [labels[row], record]));
  }
}
