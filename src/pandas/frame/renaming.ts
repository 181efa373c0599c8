import { KeyError, ValueError } from '../../core/errors.js';
import { repr } from '../../core/python-repr.js';
import { keywords, optional, pythonSignature, type Call } from '../../core/signature.js';
import { dictEntries, isPlainObject, type Scalar } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { asFunction, renamer, type Mapper } from '../calling/renamer.js';
import { fitsKind } from '../columns/comparison.js';
import { firstMatch } from '../columns/conditions.js';
import { keyFor } from '../columns/literal.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, levelPosition, sameLabel, type Label, type Name } from '../model/labels.js';
import { PandasObject } from '../model/pandas-object.js';
import { withIndexMapped } from '../operations/user-functions.js';
import type { DataFrame } from './frame.js';

const RENAME = pythonSignature(
  'rename',
  optional('mapper', renamer),
  optional('index', { ...renamer, takesDict: false }),
  optional('columns', renamer),
  arg.AXIS,
  arg.INPLACE,
  optional('level', arg.name),
  optional('errors', arg.choice('ignore', 'raise'), 'ignore'),
);

/** `{ columns: {...} }` cannot be a dict of labels, whose values are labels too. */
function withKeywordsMarked(args: readonly unknown[]): readonly unknown[] {
  const [first] = args;
  const isKeywords =
    isPlainObject(first) && Object.values(first).some((value) => typeof value === 'function' || dictEntries(value));
  return isKeywords ? [keywords(first), ...args.slice(1)] : args;
}

function withRowsRenamed(internal: InternalFrame, mapper: Mapper, level: number | undefined): InternalFrame {
  if (typeof mapper === 'function') return withIndexMapped(internal, (label) => mapper(label as Name), level);
  const index = internal.typed(internal.index).map(({ label, column, type }, at) => {
    const entries = (mapper as [Scalar, Scalar][]).filter(
      ([key]) => (level ?? at) === at && fitsKind(keyFor(key, type), type),
    );
    const kept = entries.some(([, name]) => typeof name === 'string') ? column.cast('string') : column;
    return {
      label,
      column: firstMatch(
        entries.map(([key, name]) => [column.equalTo(keyFor(key, type)), F.lit(name)]),
        kept,
      ),
    };
  });
  return internal.with({ index });
}

function withColumnsRenamed(internal: InternalFrame, mapper: Mapper, level: number | undefined): InternalFrame {
  const rename = asFunction(mapper);
  const renamed = (part: Scalar, depth: number): Scalar =>
    (level ?? depth) === depth ? (rename(part) as Scalar) : part;
  return internal.with({
    data: internal.data.map(({ label, column }) => ({ label: label && label.map(renamed), column })),
  });
}

/** Spark wants every label to be in the dict; pandas wants every key of the dict to be a label. */
function checkAllFound({ data, flavor }: InternalFrame, mapper: readonly (readonly [Name, Name])[]): void {
  const [keys, labels] = [mapper.map(([key]) => key as Scalar), labelsOf(data).flatMap((label) => label ?? [])];
  const [sought, among] = flavor === 'spark' ? [labels, keys] : [keys, labels];
  const missing = sought.filter((part) => !among.some((other) => sameLabel([part], [other])));
  if (missing.length > 0) throw new KeyError(repr(`${repr(missing)} not found`));
}

export abstract class Renaming extends PandasObject<DataFrame> {
  /** Changes labels by a dict or a function: `df.rename({ columns: { a: 'alpha' } })`. */
  rename<const Args extends Call<typeof RENAME>>(...args: Args): arg.Updated<Args, DataFrame> {
    const { mapper, axis, inplace, level, errors, ...axes } = this._bind(RENAME, withKeywordsMarked(args));
    const { index = axis === 0 ? mapper : undefined, columns = axis === 1 ? mapper : undefined } = axes;
    if (!index && !columns) throw new ValueError('Either `index` or `columns` should be provided.');
    let internal = this._internal;
    if (errors === 'raise' && Array.isArray(columns)) checkAllFound(internal, columns);
    const depthIn = (names: readonly Label[]): number | undefined =>
      level === undefined ? undefined : levelPosition(names, level);
    if (index) internal = withRowsRenamed(internal, index, depthIn(labelsOf(internal.index)));
    if (columns) internal = withColumnsRenamed(internal, columns, depthIn(internal.columnNames));
    return this._result<Args>(internal, inplace);
  }
}
