import * as is from '../core/checkers.js';
import { PySparkRuntimeError } from '../core/errors.js';
import { optional, required, signature, type Call } from '../core/signature.js';
import { TimeZone } from '../core/time-zone.js';
import type { Input } from '../core/value.js';
import { parseSchema } from '../parser/data-types.js';
import { parseColumnPath } from '../plan/column-path.js';
import type { Engine } from '../plan/engine.js';
import type { Relation } from '../plan/relation.js';
import { createDataFrame, type DataFrame } from './dataframe/dataframe.js';
import { DataFrameReader } from './io/reader.js';
import { tableFromRows } from './local-data/create-table.js';
import { sqlQueryOf, type SqlFields, type SqlParameters } from './query-arguments.js';
import { RuntimeConfig } from './runtime-config.js';
import { SessionBuilder } from './session-builder.js';
import { DataType } from './types.js';

const rows = is.checker<Iterable<Input>, unknown[]>('a list of rows', (value) =>
  typeof value === 'object' && value !== null && Symbol.iterator in value
    ? Array.from(value as Iterable<unknown>)
    : is.REJECTED,
);

/** A `DataType`, or DDL such as `'a int, b string'`. */
export const schemaArgument = is.either(
  is.mapped(is.string, parseSchema),
  is.mapped(
    is.satisfying<DataType>('a DataType', (value) => value instanceof DataType),
    (type) => type._plain,
  ),
);

const CREATE = signature(
  'createDataFrame',
  required('data', rows),
  optional('schema', is.either(schemaArgument, is.listOf(is.string))),
  optional('samplingRatio', is.number),
  optional('verifySchema', is.boolean),
);

const RANGE = signature(
  'range',
  required('start', is.long),
  optional('end', is.long),
  optional('step', is.long, 1),
  optional('numPartitions', is.integer),
);

const TABLE = signature('table', required('tableName', is.string));

let active: SparkSession | null = null;

/** Where frames come from: `SparkSession.builder.getOrCreate()`. */
export class SparkSession {
  /** The version of Spark whose answers flintframe gives. */
  readonly version: string = '4.3.0';
  readonly conf: RuntimeConfig;
  /** @internal */
  readonly _engine: Engine;
  readonly #url: string | undefined;

  /** @internal */
  constructor(engine: Engine, url?: string) {
    this._engine = engine;
    this.#url = url;
    this.conf = new RuntimeConfig(engine);
  }

  static get builder(): SessionBuilder {
    return new SessionBuilder();
  }

  static getActiveSession(): SparkSession | null {
    return active;
  }

  static active(): SparkSession {
    if (active) return active;
    throw new PySparkRuntimeError('NO_ACTIVE_OR_DEFAULT_SESSION', 'Call SparkSession.builder.getOrCreate() first.');
  }

  /**
   * A frame from rows, each a list, a `Row` or an object; the data is copied. `schema` is DDL, a `StructType` or the
   * column names. A column of whole numbers is inferred as long.
   */
  createDataFrame(...args: Call<typeof CREATE>): DataFrame {
    const { data, schema } = CREATE.bind(args);
    return this._frame({ kind: 'local', table: tableFromRows(data, schema) });
  }

  /** The column `id`, from `start` up to but not including `end`; `range(n)` counts from 0. */
  range(...args: Call<typeof RANGE>): DataFrame {
    const { start, end, step, numPartitions: partitions } = RANGE.bind(args);
    return this._frame({ kind: 'range', start: end === undefined ? 0 : start, end: end ?? start, step, partitions });
  }

  /**
   * Runs SQL. `args` holds the values of `:name` or `?`, which are never read as SQL. `fields` says what `{name}` in
   * the text stands for: `spark.sql('SELECT * FROM {df} WHERE v > :low', { low: 3 }, { df })`.
   */
  sql(sqlQuery: string, args?: SqlParameters | null, fields?: SqlFields): DataFrame;
  sql(sqlQuery: string, fields: SqlFields): DataFrame;
  sql(...args: unknown[]): DataFrame {
    return this._frame(this._engine.sql(sqlQueryOf(args)));
  }

  /** The view of that name. */
  table(...args: Call<typeof TABLE>): DataFrame {
    return this._frame({ kind: 'table', path: parseColumnPath(TABLE.bind(args).tableName) });
  }

  /** Reads files: `spark.read.csv(path, { header: true })`. */
  get read(): DataFrameReader {
    return new DataFrameReader(this);
  }

  /** Ends the session, so that `getOrCreate` starts a new one. */
  stop(): void {
    if (active === this) active = null;
    this._engine.close();
  }

  /** @internal It may hold a token, so it is kept out of what `console.log` prints. */
  get _url(): string | undefined {
    return this.#url;
  }

  /** @internal */
  get _zone(): TimeZone {
    return TimeZone.of(this.conf.get('spark.sql.session.timeZone', 'UTC'));
  }

  /** @internal */
  _frame(plan: Relation): DataFrame {
    return createDataFrame(this, plan);
  }

  /** @internal */
  _activate(): SparkSession {
    return setActive(this);
  }
}

function setActive(session: SparkSession): SparkSession {
  return (active = session);
}
