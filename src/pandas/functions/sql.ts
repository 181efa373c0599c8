import { keywords } from '../../core/signature.js';
import { quoteIdentifier } from '../../core/type-names.js';
import type { Scalar } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import { SparkSession } from '../../sql/session.js';
import type { SqlFields, SqlParameters } from '../../sql/session/query-arguments.js';
import type { DataFrame } from '../frame/frame.js';
import { labelText } from '../model/labels.js';
import { isFrame, isSeries } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';

export interface SqlKeywords {
  index_col?: string | readonly string[];
  /** The values of `:name` or `?`. */
  args?: SqlParameters;
  /** What `{name}` in the text stands for. */
  [name: string]: DataFrame | Series | Scalar | SqlParameters | undefined;
}

function fieldFor(value: unknown): unknown {
  if (isSeries(value)) return F.col(quoteIdentifier(labelText(value._internal.data[0].label)));
  return isFrame(value) ? value.to_spark() : value;
}

/** Runs SQL, in which `{name}` stands for a frame, a column or a value: `ps.sql('SELECT * FROM {df}', { df })`. */
export function sql(query: string, { index_col, ...named }: SqlKeywords = {}): DataFrame {
  const fields = Object.fromEntries(Object.entries(named).map(([name, value]) => [name, fieldFor(value)]));
  return SparkSession.builder
    .getOrCreate()
    .sql(query, keywords(fields as SqlFields))
    .pandas_api(index_col);
}
