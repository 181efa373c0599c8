/** The shapes of data that `DataFrame(...)` takes, brought to one: a list of labelled columns. */
import { isFloating } from '../../core/data-type.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { Row, rowLayout } from '../../core/row.js';
import { dictEntries } from '../../core/value.js';
import type { Vector } from '../../core/vector.js';
import { isNumericArray } from '../../sql/local-data/typed-arrays.js';
import { isListLike, itemsOf, type ListLike } from '../calling/arguments.js';
import { checkLength, localColumn, localData, localIndex, numberedIndex } from '../local/from-arrays.js';
import { RowValues } from '../local/row-values.js';
import type { Flavor } from '../model/internal-frame.js';
import { isScalar, labelKey, labelOf, labelText, type Label, type Name } from '../model/labels.js';
import { isSeries } from '../model/pandas-object.js';
import type { LocalFrame } from '../model/slots.js';

/** The values are a list, a dict by row label, one value for all rows, or `undefined` where none were given. */
export type NamedColumn = readonly [label: Label, values: unknown];

type Entries = readonly (readonly [key: unknown, value: unknown])[];

function keyOf(key: unknown): string {
  return typeof key === 'string' ? `"${key}` : labelKey(labelOf(key as Name));
}

/** The distinct keys of some dicts, in the order first met. */
function keysOf(dicts: readonly Entries[]): Name[] {
  const keys = new Map<string, Name>();
  for (const entries of dicts) for (const [key] of entries) keys.set(keyOf(key), key as Name);
  return [...keys.values()];
}

function lookup(entries: Entries): (key: unknown) => unknown {
  const values = new Map(entries.map(([key, value]) => [keyOf(key), value]));
  return (key) => values.get(keyOf(key));
}

function recordEntries(row: unknown): Entries | undefined {
  if (row instanceof RowValues) return row._marked().map((value, at) => [row.index.getitem(at), value]);
  return isSeries(row) ? [...row.to_dict()] : dictEntries(row);
}

function columnsFromRecords(rows: readonly unknown[], names: readonly Name[] | undefined): NamedColumn[] {
  const records = rows.map((row) => {
    const entries = recordEntries(row);
    if (!entries) throw new PythonTypeError(`The first row is a dict, but another is a ${pythonTypeName(row)}`);
    return entries;
  });
  const readers = records.map(lookup);
  return (names ?? keysOf(records)).map((name) => [labelOf(name), readers.map((read) => read(name))]);
}

function columnsFromLists(rows: readonly unknown[], names: readonly Name[] | undefined): NamedColumn[] {
  if (rows.length === 0) return (names ?? []).map((name) => [labelOf(name), undefined]);
  const lists = rows.map((row) => (isListLike(row) ? markedItems(row) : [row]));
  const width = lists.reduce((most, list) => Math.max(most, list.length), 0);
  if (names && names.length !== width)
    throw new ValueError(`${names.length} columns passed, passed data had ${width} columns`);
  const fields = rows[0] instanceof Row ? rowLayout(rows[0]).names : undefined;
  return Array.from({ length: width }, (_, at) => [
    labelOf((names ?? fields)?.[at] ?? at),
    lists.map((list) => list[at]),
  ]);
}

/** A row's items, where those that are known to be doubles stay doubles even if they are whole. */
function markedItems(row: ListLike<unknown>): unknown[] {
  const types = row instanceof Row ? rowLayout(row).types : undefined;
  const areFloats = row instanceof Float64Array || row instanceof Float32Array;
  return itemsOf(row).map((item, at) =>
    typeof item === 'number' && (areFloats || (types && isFloating(types[at]))) ? float(item) : item,
  );
}

/** `names` choose among the keys of dicts, and name the columns of lists. */
export function namedColumns(data: unknown, names: readonly Name[] | undefined): NamedColumn[] {
  const entries = dictEntries(data);
  if (entries) {
    const read = lookup(entries);
    return (names ?? keysOf([entries])).map((name) => [labelOf(name), read(name)]);
  }
  if (isNumericArray(data)) return [[labelOf(names?.[0] ?? 0), data]];
  if (!isListLike(data)) throw new ValueError(`A DataFrame cannot be made from a ${pythonTypeName(data)}`);
  const rows = itemsOf(data);
  return recordEntries(rows[0]) ? columnsFromRecords(rows, names) : columnsFromLists(rows, names);
}

/** A column that is given as a list. */
function listedValues([label, values]: NamedColumn, flavor: Flavor): Vector | undefined {
  if (values === undefined || isScalar(values)) return undefined;
  if (isListLike(values)) return localData(values, labelText(label), flavor);
  throw new PythonTypeError(
    `The column ${labelText(label)} must be a list or a single value, not ${pythonTypeName(values)}`,
  );
}

function frameFromLists(columns: readonly NamedColumn[], labels: ListLike | undefined, flavor: Flavor): LocalFrame {
  const index = labels && localIndex(labels);
  const vectors = columns.map((column) => listedValues(column, flavor));
  const lengths = new Set(vectors.flatMap((vector) => vector?.length ?? []));
  if (lengths.size > 1) throw new ValueError('All arrays must be of the same length');
  if (lengths.size === 0 && !index && columns.some(([, value]) => value !== undefined)) {
    throw new ValueError('If using all scalar values, you must pass an index');
  }
  const [length = index?.[0].values.length ?? 0] = lengths;
  if (index) checkLength(length, index[0].values.length);
  const data = columns.map(([label, value], at) => ({
    label,
    values: vectors[at] ?? localColumn(Array(length).fill(value), labelText(label)),
  }));
  return { index: index ?? numberedIndex(length), data };
}

/** Without `labels`, the keys of any columns that are dicts label the rows. */
export function localFrame(columns: readonly NamedColumn[], labels: ListLike | undefined, flavor: Flavor): LocalFrame {
  const dicts = columns.map(([, values]) => dictEntries(values));
  if (!dicts.some(Boolean)) return frameFromLists(columns, labels, flavor);
  const keys = labels ? (itemsOf(labels) as Name[]) : keysOf(dicts.map((entries) => entries ?? []));
  const lists = columns.map(([label, values], at): NamedColumn => [
    label,
    dicts[at] ? keys.map(lookup(dicts[at])) : values,
  ]);
  return frameFromLists(lists, labels ?? keys, flavor);
}
