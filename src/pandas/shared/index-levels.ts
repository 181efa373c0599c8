import * as is from '../../core/checkers.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { isNone } from '../calling/keywords.js';
import { asFunction, renamer } from '../calling/renamer.js';
import { labelOf, labelsOf, levelPosition, nameOf, type Label, type Name } from '../model/labels.js';
import { PandasObject } from '../model/pandas-object.js';
import { levelNames, withLevels } from '../operations/levels.js';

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
    const { level, axis } = this._bind(DROPLEVEL, args);
    const names = levelNames(this._internal, axis);
    const dropped = level.map((name) => levelPosition(names, name));
    if (dropped.length >= names.length) {
      throw new ValueError(
        `Cannot remove ${dropped.length} levels from an index with ${names.length} levels: at least one level must be left.`,
      );
    }
    const kept = [...names.keys()].filter((at) => !dropped.includes(at));
    return this._wrap(withLevels(this._internal, axis, kept));
  }

  swaplevel(...args: Call<typeof SWAPLEVEL>): Self {
    const { i, j, axis } = this._bind(SWAPLEVEL, args);
    const names = levelNames(this._internal, axis);
    const [first, second] = [levelPosition(names, i), levelPosition(names, j)];
    return this._wrap(withLevels(this._internal, axis, [...names.keys()].with(first, second).with(second, first)));
  }

  /** Names the levels: `df.rename_axis('day')`, `df.rename_axis({ columns: 'measure' })`. */
  rename_axis<const Args extends Call<typeof RENAME_AXIS>>(...args: Args): arg.Updated<Args, Self> {
    const { mapper: given, axis, inplace, ...axes } = this._bind(RENAME_AXIS, args);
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
