import * as is from '../../core/checkers.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { isNone } from '../calling/keywords.js';
import type { InternalFrame } from '../model/internal-frame.js';
import {
  labelOf,
  labelsOf,
  labelText,
  levelPosition,
  nameOf,
  padded,
  sameLabel,
  type Label,
  type Name,
} from '../model/labels.js';
import { PandasObject } from '../model/pandas-object.js';

/** New labels for old: a function, or the entries of a dict. */
export type Mapper = ((name: Name) => Name) | [from: Name, to: Name][];

export const renamer = is.either(is.callable<(name: never) => Name>(), arg.mappingOf(arg.name)) as is.Checker<
  arg.Mapping<Name> | ((name: string) => Name),
  Mapper
>;

export function asFunction(mapper: Mapper): (name: Name) => Name {
  if (typeof mapper === 'function') return mapper;
  return (name) => {
    // The keys of a JavaScript object are text even where they were numbers.
    const entry = mapper.find(
      ([key]) => sameLabel(labelOf(key), labelOf(name)) || (typeof name === 'number' && key === String(name)),
    );
    return entry ? entry[1] : name;
  };
}

const newNames = is.either(arg.names, is.mapped(renamer, asFunction));

const DROPLEVEL = pythonSignature('droplevel', required('level', arg.names), arg.AXIS);
const SWAPLEVEL = pythonSignature('swaplevel', optional('i', arg.name, -2), optional('j', arg.name, -1), arg.AXIS);
const RENAME_AXIS = pythonSignature(
  'rename_axis',
  optional('mapper', { ...newNames, takesDict: false }),
  optional('index', { ...newNames, takesDict: false }),
  optional('columns', newNames),
  arg.AXIS,
  arg.INPLACE,
);

export function levelNames(internal: InternalFrame, axis: 0 | 1): readonly Label[] {
  return axis === 0 ? labelsOf(internal.index) : internal.columnNames;
}

/** Keeps the levels at these positions, of the index or of the column labels. */
export function withLevels(internal: InternalFrame, axis: 0 | 1, positions: readonly number[]): InternalFrame {
  const picked = <T>(levels: readonly T[]): T[] => positions.map((at) => levels[at]);
  if (axis === 0) return internal.with({ index: picked(internal.index) });
  const data = internal.data.map(({ label, column }) => ({ label: label && picked(label), column }));
  return internal.with({ data, columnNames: picked(internal.columnNames) });
}

export interface IndexReset {
  readonly level?: readonly Name[];
  readonly drop: boolean;
  readonly col_level?: number;
  readonly col_fill?: string;
}

/** Turns index levels into the first columns, or drops them. */
export function withIndexReset(
  internal: InternalFrame,
  { level, drop, col_level = 0, col_fill = '' }: IndexReset,
): InternalFrame {
  const { index, data, columnNames } = internal;
  const positions = level?.map((name) => levelPosition(labelsOf(index), name)) ?? [...index.keys()];
  const isTaken = (label: Label): boolean => data.some((slot) => sameLabel(slot.label, label));
  const moved = index.flatMap(({ label, column }, at) => {
    if (drop || !positions.includes(at)) return [];
    const name = label ?? [index.length === 1 && !isTaken(['index']) ? 'index' : `level_${at}`];
    if (isTaken(name)) throw new ValueError(`cannot insert ${labelText(name)}, already exists`);
    if (col_level + name.length > columnNames.length)
      throw new ValueError('Item must have length equal to number of levels.');
    return [
      { label: padded([...Array<string>(col_level).fill(col_fill), ...name], columnNames.length, col_fill), column },
    ];
  });
  const rest = internal.with({ index: index.filter((_, at) => !positions.includes(at)), data: [...moved, ...data] });
  return rest.index.length === 0 ? rest.renumbered() : rest;
}

function renamed(names: readonly Label[], given: Name[] | ((name: Name) => Name) | undefined): readonly Label[] {
  if (given === undefined) return names;
  const result = typeof given === 'function' ? names.map((label) => given(nameOf(label))) : given;
  if (result.length !== names.length)
    throw new ValueError(`Length of new names must be ${names.length}, got ${result.length}`);
  return result.map(labelOf);
}

/** The levels of the index, or with `axis: 1` of the column labels. */
export abstract class IndexLevels<Self> extends PandasObject<Self> {
  droplevel(...args: Call<typeof DROPLEVEL>): Self {
    const { level, axis } = DROPLEVEL.bind(args);
    const names = levelNames(this._internal, axis);
    const dropped = level.map((name) => levelPosition(names, name));
    if (dropped.length >= names.length) {
      throw new ValueError(
        `Cannot remove ${dropped.length} levels from an index with ${names.length} levels: at least one level must be left.`,
      );
    }
    return this._wrap(
      withLevels(
        this._internal,
        axis,
        [...names.keys()].filter((at) => !dropped.includes(at)),
      ),
    );
  }

  swaplevel(...args: Call<typeof SWAPLEVEL>): Self {
    const { i, j, axis } = SWAPLEVEL.bind(args);
    const names = levelNames(this._internal, axis);
    const [first, second] = [levelPosition(names, i), levelPosition(names, j)];
    return this._wrap(withLevels(this._internal, axis, [...names.keys()].with(first, second).with(second, first)));
  }

  /** Names the levels: `df.rename_axis('day')`, `df.rename_axis({ columns: 'measure' })`. */
  rename_axis<const Args extends Call<typeof RENAME_AXIS>>(...args: Args): arg.Updated<Args, Self> {
    const { mapper: given, axis, inplace, ...axes } = RENAME_AXIS.bind(args);
    const mapper =
      isNone(args, 0, 'mapper') && !axes.index && !axes.columns
        ? levelNames(this._internal, axis).map(() => null)
        : given;
    if (given && (axes.index || axes.columns))
      throw new PythonTypeError("Cannot specify both 'mapper' and any of 'index' or 'columns'.");
    const internal = this._internal;
    const names = renamed(labelsOf(internal.index), axes.index ?? (axis === 0 ? mapper : undefined));
    const columnNames = renamed(internal.columnNames, axes.columns ?? (axis === 1 ? mapper : undefined));
    const index = internal.index.map((level, at) => ({ ...level, label: names[at] }));
    return this._result<Args>(internal.with({ index, columnNames }), inplace);
  }
}
