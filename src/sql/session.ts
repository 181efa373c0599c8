import * as is from '../core/checkers.js';
import { onMissingMember } from '../core/class-composition.js';
import { PySparkRuntimeError } from '../core/errors.js';
import { rowsOf } from '../core/results.js';
import { optional, required, signature, type Call } from '../core/signature.js';
import type { Table } from '../core/table.js';
import { TimeZone } from '../core/datetime/time-zone.js';
import { unsupportedMember } from '../core/unsupported.js';
import type { Input } from '../core/value.js';
import { parseColumnPath } from '../plan/column-path.js';
import type { Engine } from '../plan/engine.js';
import type { Relation } from '../plan/relation.js';
import { Catalog } from './session/catalog.js';
import { createDataFrame, type DataFrame } from './dataframe/dataframe.js';
import { DataFrameReader } from './io/reader.js';
import { tableFromRows } from './local-data/create-table.js';
import { sqlQueryOf, type SqlFields, type SqlParameters } from './session/query-arguments.js';
import { RddBase } from './rdd/base.js';
import { RuntimeConfig } from './session/runtime-config.js';
import { SessionBuilder, startEngine } from './session/builder.js';
import { SparkContext } from './session/spark-context.js';
import { TableValuedFunction } from './session/table-functions.js';
import { asTable, type ForeignFrame, type TableSource } from './local-data/table-source.js';
import { schemaArgument } from './types.js';
import { UDFRegistration } from './udf/registration.js';

/** Rows, or a table that is ready. */
const localData = is.checker<Iterable<Input> | RddBase<unknown> | TableSource | ForeignFrame, unknown[] | Table>(
  'a list of rows',
  (value) => {
    if (value instanceof RddBase) return (value as RddBase<unknown>)._self.collect();
    const isIterable = typeof value === 'object' && value !== null && Symbol.iterator in value;
    return asTable(value) ?? (isIterable ? Array.from(value as Iterable<unknown>) : is.REJECTED);
  },
);

const CREATE = signature(
  'createDataFrame',
  required('data', localData),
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

const EMPTY = signature('emptyDataFrame', required('schema', schemaArgument));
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
  #context: SparkContext | undefined;

  /** The session of that context. `SparkSession.builder` is the usual way to get one. */
  constructor(sparkContext: SparkContext);
  /** @internal */
  constructor(engine: Engine, url?: string);
  constructor(source: SparkContext | Engine, url?: string) {
    const isContext = source instanceof SparkContext;
    this._engine = isContext ? source._session._engine : source;
    this.#url = isContext ? source._session._url : url;
    this.#context = isContext ? source : undefined;
    this.conf = new RuntimeConfig(this._engine);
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
    if (Array.isArray(data)) return this._frame({ kind: 'local', table: tableFromRows(data, schema) });
    if (schema && !Array.isArray(schema))
      return this._frame({ kind: 'local', table: tableFromRows(rowsOf(data), schema) });
    const frame = this._frame({ kind: 'local', table: data });
    return schema ? frame.toDF(...schema, ...frame.columns.slice(schema.length)) : frame;
  }

  /** A frame with these columns and no rows. */
  emptyDataFrame(...args: Call<typeof EMPTY>): DataFrame {
    return this._frame({ kind: 'local', table: tableFromRows([], EMPTY.bind(args).schema) });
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

  /** Lists and drops views. */
  get catalog(): Catalog {
    return new Catalog(this);
  }

  /** Generators such as `explode` as frames. */
  get tvf(): TableValuedFunction {
    return new TableValuedFunction(this);
  }

  /** Registers functions for SQL text. */
  get udf(): UDFRegistration {
    return new UDFRegistration(this);
  }

  /** Makes RDDs, on the embedded engine only. */
  get sparkContext(): SparkContext {
    return (this.#context ??= new SparkContext(this));
  }

  /** A session with views, functions and settings of its own. Global views are shared. */
  newSession(): SparkSession {
    return new SparkSession(startEngine(this.#url), this.#url);
  }

  /** Ends the session, so that `getOrCreate` starts a new one. */
  stop(): void {
    if (active?._engine === this._engine) active = null;
    this._engine.close();
  }

  toString(): string {
    return `<SparkSession ${this._engine.isRemote ? 'remote' : 'embedded'}>`;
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

onMissingMember(SparkSession, (_, name) => unsupportedMember('SparkSession', name));

function setActive(session: SparkSession): SparkSession {
  return (active = session);
}
