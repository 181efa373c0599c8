import * as is from '../../core/checkers.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { Row, rowLayout } from '../../core/row.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { dictEntries, type Input } from '../../core/value.js';
import type { Vector } from '../../core/vector.js';
import { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import { isNumericArray } from '../../sql/local-data/typed-arrays.js';
import * as arg from '../arguments.js';
import { assigned } from '../assignment.js';
import { dtypeName, withDtypes } from '../columns/conversion.js';
import { sideBySide } from '../functions/concat.js';
import { InternalFrame, type Flavor, type LocalSlot } from '../internal-frame.js';
import { isScalar, labelKey, labelOf, labelText, type Label, type Name } from '../labels.js';
import { RowValues } from '../local-series.js';
import { checkLength, localColumn, localIndex, numberedIndex } from '../local-values.js';
import { frameOf, isFrame, isSeries } from '../pandas-object.js';
import { fromSpark } from '../spark-frames.js';
import type { DataFrame } from './frame.js';

type ColumnData = arg.ListLike | Input;

/** Columns by name; or rows, each a list or a dict; or another frame. */
export type FrameData = arg.Mapping<ColumnData> | arg.ListLike<ColumnData> | DataFrame | SparkFrame;

const FRAME = pythonSignature(
  'DataFrame',
  optional('data', is.unchecked<FrameData>({ takesDict: true }), {}),
  optional('index', arg.listLike),
  optional('columns', is.satisfying<arg.ListLike<Name>>('a list of names', arg.isListLike)),
  optional('dtype', dtypeName),
  arg.COPY,
);

export const FROM_DICT = pythonSignature(
  'from_dict',
  required('data', arg.mappingOf(is.unchecked<ColumnData>())),
  optional('orient', arg.choice('columns', 'index'), 'columns'),
  optional('dtype', dtypeName),
  optional('columns', arg.names),
);
export const FROM_RECORDS = pythonSignature(
  'from_records',
  required('data', is.unchecked<FrameData>({ takesDict: true })),
  optional('index', arg.names),
  optional('exclude', arg.names, []),
  optional('columns', arg.names),
);

export type FrameArguments = Call<typeof FRAME>;

type NamedColumn = readonly [label: Label, values: unknown];

/** The distinct keys of some dicts, in the order first met. */
function keysOf(dicts: readonly (readonly (readonly [unknown, unknown])[])[]): Name[] {
  const keys = new Map<string, Name>();
  for (const entries of dicts) for (const [key] of entries) keys.set(keyOf(key), key as Name);
  return [...keys.values()];
}

function keyOf(key: unknown): string {
  return typeof key === 'string' ? `"${key}` : labelKey(labelOf(key as Name));
}

function lookup(entries: readonly (readonly [unknown, unknown])[]): (key: unknown) => unknown {
  const values = new Map(entries.map(([key, value]) => [keyOf(key), value]));
  return (key) => values.get(keyOf(key)) ?? null;
}

function recordEntries(row: unknown): [unknown, unknown][] | undefined {
  if (row instanceof RowValues) return row._marked().map((value, at) => [row.index.getitem(at), value]);
  return isSeries(row) ? [...row.to_dict()] : dictEntries(row);
}

function columnsFromRows(rows: readonly unknown[], names: readonly Name[] | undefined): NamedColumn[] {
  if (rows.length > 0 && recordEntries(rows[0])) {
    const records = rows.map((row) => recordEntries(row) ?? []);
    const readers = records.map(lookup);
    return (names ?? keysOf(records)).map((name) => [labelOf(name), readers.map((read) => read(name))]);
  }
  const lists = rows.map((row) => (arg.isListLike(row) ? arg.itemsOf(row) : [row]));
  const width = lists.reduce((most, list) => Math.max(most, list.length), 0);
  if (names && rows.length > 0 && names.length !== width) {
    throw new ValueError(`${names.length} columns passed, passed data had ${width} columns`);
  }
  const fallback = (rows[0] instanceof Row && rowLayout(rows[0]).names) || Array.from({ length: width }, (_, at) => at);
  return (names ?? fallback).map((name, at) => [labelOf(name), lists.map((list) => list[at])]);
}

function localFrame(
  columns: readonly NamedColumn[],
  given: arg.ListLike | undefined,
): { index: readonly LocalSlot[]; data: LocalSlot[] } {
  const dicts = columns.map(([, values]) => dictEntries(values));
  const keys = dicts.some(Boolean)
    ? given
      ? arg.itemsOf(given)
      : keysOf(dicts.map((entries) => entries ?? []))
    : undefined;
  const labels = given ?? keys;
  const levels = labels && localIndex(labels);
  const vectors = columns.map(([label, values], at): Vector | undefined => {
    const list = dicts[at] ? keys?.map(lookup(dicts[at])) : values;
    if (isScalar(list) || list === undefined) return undefined;
    if (arg.isListLike(list)) return localColumn(list, labelText(label));
    throw new PythonTypeError(
      `The column ${labelText(label)} must be a list or a single value, not ${pythonTypeName(list)}`,
    );
  });
  const length =
    vectors.find(Boolean)?.length ??
    levels?.[0].values.length ??
    (columns.some(([, value]) => value !== undefined) ? -1 : 0);
  if (length < 0) throw new ValueError('If using all scalar values, you must pass an index');
  if (vectors.some((vector) => vector && vector.length !== length))
    throw new ValueError('All arrays must be of the same length');
  if (levels) checkLength(length, levels[0].values.length);
  const data = columns.map(([label, value], at) => ({
    label,
    values: vectors[at] ?? localColumn(Array(length).fill(value), labelText(label)),
  }));
  return { index: levels ?? numberedIndex(length), data };
}

/** Series are lined up by their index, and the other columns are then added to them. */
function fromSeries(columns: readonly NamedColumn[]): InternalFrame {
  const series = columns.flatMap(([label, value]) =>
    isSeries(value) ? [value._internal.withOnly(label, value._slot.column)] : [],
  );
  const all = columns
    .filter(([, value]) => !isSeries(value))
    .reduce((frame, [label, value]) => assigned(frame, label ?? [], value), sideBySide(series, 'full'));
  return all.with({ data: columns.map(([label]) => all.slot(label)) });
}

function fromObject(data: unknown): InternalFrame | undefined {
  if (data instanceof SparkFrame) return fromSpark(data);
  if (data instanceof RowValues) return data._asSeries().to_frame()._internal;
  return isSeries(data) ? data.to_frame()._internal : isFrame(data) ? data._internal : undefined;
}

export function frameFromArguments(args: FrameArguments, flavor: Flavor): DataFrame {
  const { data, index, columns, dtype } = FRAME.bind(args);
  const names = columns && (arg.itemsOf(columns) as Name[]);
  const finished = (internal: InternalFrame): DataFrame =>
    frameOf((dtype === undefined ? internal : withDtypes(internal, () => dtype)).with({ flavor }));
  const existing = fromObject(data);
  if (existing) return finished(existing).reindex({ index, columns: names });
  const entries = dictEntries(data);
  if (!entries && !arg.isListLike(data))
    throw new ValueError(`A DataFrame cannot be made from a ${pythonTypeName(data)}`);
  const named: NamedColumn[] = entries
    ? (names ?? keysOf([entries])).map((name) => [
        labelOf(name as Name),
        entries.find(([key]) => keyOf(key) === keyOf(name))?.[1],
      ])
    : isNumericArray(data)
      ? [[labelOf(names?.[0] ?? 0), data]]
      : columnsFromRows(arg.itemsOf(data as arg.ListLike), names);
  if (named.some(([, value]) => isSeries(value))) return finished(fromSeries(named)).reindex({ index });
  const levelNames = (columns as { names?: readonly Name[] } | undefined)?.names;
  const columnNames = (named[0]?.[0] ?? [null]).map((_, depth) => labelOf(levelNames?.[depth]));
  return finished(InternalFrame.local(localFrame(named, index), { columnNames, flavor }));
}

export function frameFromDict(args: readonly unknown[], flavor: Flavor): DataFrame {
  const { data, orient, dtype, columns } = FROM_DICT.bind(args);
  if (orient === 'index')
    return frameFromArguments([data.map(([, row]) => row), data.map(([label]) => label), columns, dtype], flavor);
  if (columns) throw new ValueError("cannot use columns parameter with orient='columns'");
  return frameFromArguments([new Map(data), { dtype }], flavor);
}

export function frameFromRecords(args: readonly unknown[], flavor: Flavor): DataFrame {
  const { data, index, exclude, columns } = FROM_RECORDS.bind(args);
  const frame = frameFromArguments([data, { columns }], flavor).drop({ columns: exclude });
  if (index?.every((name) => frame.columns.includes(name))) return frame.set_index(index);
  if (index) frame.index = index;
  return frame;
}
