import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { keywords, optional, pythonSignature, splitKeywords, type Call } from '../../core/signature.js';
import type { Value } from '../../core/value.js';
import type * as arg from '../calling/arguments.js';
import type { Index } from '../indexes/row-index.js';
import { BY_LABEL, BY_POSITION, Indexer, type FrameIndexer, type SeriesIndexer } from '../indexing/indexer.js';
import { localIndex } from '../local/from-arrays.js';
import { scalarOf } from '../local/to-arrays.js';
import { indexOf, PandasObject, type ByKind } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import { withLocalData } from '../operations/alignment.js';
import { hasRows, rowCount } from '../operations/row-facts.js';

const COPY = pythonSignature('copy', optional('deep', is.boolean));

export type IndexerOf<Self> = ByKind<Self, SeriesIndexer, FrameIndexer>;

/** The size of a Series or a DataFrame, its index, and the ways to reach its cells. */
export abstract class Shape<Self> extends PandasObject<Self> {
  /** The number of rows: Python's `len`. It is counted each time. */
  get length(): number {
    return rowCount(this._internal);
  }

  /** The number of cells. */
  get size(): number {
    return this._internal.data.length * this.length;
  }

  get empty(): boolean {
    return this._internal.data.length === 0 || !hasRows(this._internal);
  }

  /** The row labels. Renaming them renames this object's. */
  get index(): Index {
    return indexOf(this._internal, (renamed) => {
      const index = this._internal.index.map((level, at) => ({ ...level, label: renamed.index[at].label }));
      this._update(this._internal.with({ index }));
    });
  }

  set index(labels: arg.ListLike) {
    const { anchor, data } = withLocalData(this._internal, localIndex(labels));
    this._internal = this._internal.with({ anchor, index: data });
  }

  /** Selects by label, with both ends of a slice included: `df.loc.getitem(slice('a', 'c'), ['x', 'y'])`. */
  get loc(): IndexerOf<Self> {
    return new Indexer(this, BY_LABEL) as IndexerOf<Self>;
  }

  /** Selects by position: `df.iloc.getitem(slice(0, 3), 1)`. */
  get iloc(): IndexerOf<Self> {
    return new Indexer(this, BY_POSITION) as IndexerOf<Self>;
  }

  /** One cell, by label. */
  get at(): IndexerOf<Self> {
    return new Indexer(this, BY_LABEL, true) as IndexerOf<Self>;
  }

  /** One cell, by position. */
  get iat(): IndexerOf<Self> {
    return new Indexer(this, BY_POSITION, true) as IndexerOf<Self>;
  }

  copy(...args: Call<typeof COPY>): Self {
    this._bind(COPY, args);
    return this._wrap(this._internal);
  }

  /** Calls `func(this, ...args)`, so that a chain of methods can go on. */
  pipe<Args extends unknown[], Result>(func: (self: Self, ...args: Args) => Result, ...args: Args): Result;
  /** Python's form for a function that takes this object under some other keyword. */
  pipe<Result>(target: readonly [func: (...args: never) => Result, keyword: string], ...args: unknown[]): Result;
  pipe(target: unknown, ...args: unknown[]): unknown {
    const [func, keyword] = (Array.isArray(target) ? target : [target]) as [(...args: unknown[]) => unknown, string?];
    if (keyword === undefined) return func(this, ...args);
    const [positional, [named]] = splitKeywords(args);
    return func(...positional, keywords({ ...(named as object), [keyword]: this }));
  }

  /** The value of the only cell, which must be a boolean. */
  bool(): boolean {
    const value = this._onlyCell();
    if (typeof value !== 'boolean')
      throw new ValueError(`bool cannot act on a non-boolean single element ${this._kind}`);
    return value;
  }

  /** @internal */
  _onlyCell(): Value {
    const { columns, length } = this._internal.limited(2).compute(columnsOf(this._internal.data));
    if (length !== 1 || columns.length !== 1) throw new ValueError(`The ${this._kind} must have exactly one element`);
    return scalarOf(columns[0]);
  }
}
