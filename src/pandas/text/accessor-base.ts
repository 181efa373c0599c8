import type { Column } from '../../sql/column.js';
import { NotImplementedError } from '../../core/errors.js';
import type { Series } from '../series/series.js';

/** What the method groups of `.str` share. */
export abstract class StringBase {
  /** @internal */
  readonly _series: Series;

  /** @internal */
  constructor(series: Series) {
    this._series = series;
  }

  /** @internal */
  get _holdsLists(): boolean {
    return this._series._slot.type.kind === 'array';
  }

  /** @internal */
  _mapped(change: (column: Column) => Column): Series {
    return this._series._mapped(({ column }) => change(column));
  }

  /** @internal For what pandas has and pandas-on-Spark refuses. */
  _checkIsPandas(feature: string): void {
    if (this._series._internal.flavor === 'spark')
      throw new NotImplementedError(`pandas-on-Spark does not have ${feature}.`);
  }
}
