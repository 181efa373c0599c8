import { callable } from '../../core/class-composition.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import type { DataFrameReader } from '../io/reader.js';
import type { ConfigValue } from './runtime-config.js';
import { SparkSession } from '../session.js';
import type { SparkContext } from './spark-context.js';
import type { UDFRegistration } from '../udf/registration.js';

export class SQLContextClass {
  readonly sparkSession: SparkSession;
  readonly createDataFrame: SparkSession['createDataFrame'];
  readonly range: SparkSession['range'];
  readonly sql: SparkSession['sql'];
  readonly table: SparkSession['table'];

  constructor(sparkContext?: SparkContext | { sparkContext: SparkContext } | SparkSession) {
    const context = sparkContext && 'sparkContext' in sparkContext ? sparkContext.sparkContext : sparkContext;
    const session = context?._session ?? SparkSession.builder.getOrCreate();
    this.sparkSession = session;
    this.createDataFrame = session.createDataFrame.bind(session);
    this.range = session.range.bind(session);
    this.sql = session.sql.bind(session);
    this.table = session.table.bind(session);
  }

  static getOrCreate(sc: SparkContext): SQLContext {
    return new SQLContextClass(sc);
  }

  get read(): DataFrameReader {
    return this.sparkSession.read;
  }

  get udf(): UDFRegistration {
    return this.sparkSession.udf;
  }

  registerDataFrameAsTable(df: DataFrame, tableName: string): void {
    df.createOrReplaceTempView(tableName);
  }

  dropTempTable(tableName: string): void {
    this.sparkSession.catalog.dropTempView(tableName);
  }

  tableNames(): string[] {
    return this.sparkSession.catalog.listTables().map(({ name }) => name);
  }

  setConf(key: string, value: ConfigValue): void {
    this.sparkSession.conf.set(key, value);
  }

  getConf(key: string, defaultValue?: string): string {
    const { conf } = this.sparkSession;
    return defaultValue === undefined ? conf.get(key) : conf.get(key, defaultValue);
  }
}

export type SQLContext = SQLContextClass;

/** The entry point of Spark 1, which older notebooks still use. It passes each call on to the session. */
export const SQLContext = callable(SQLContextClass);
