import { TimeZone } from '../../core/datetime/time-zone.js';
import { AnalysisException, IllegalArgumentException, NotSupportedError } from '../../core/errors.js';
import type { Settings } from '../expressions/settings.js';

export const DEFAULT_DATABASE = 'default';

const ANSI = 'spark.sql.ansi.enabled';
const CASE_SENSITIVE = 'spark.sql.caseSensitive';
const TIME_ZONE = 'spark.sql.session.timeZone';
const SHUFFLE_PARTITIONS = 'spark.sql.shuffle.partitions';
const THREADS = 'spark.flintframe.threads';

const DEFAULTS: ReadonlyMap<string, string> = new Map([
  [ANSI, 'true'],
  [CASE_SENSITIVE, 'false'],
  [TIME_ZONE, 'UTC'],
  [SHUFFLE_PARTITIONS, '1'],
  ['spark.app.name', 'pyspark-shell'],
  ['spark.sql.mapKeyDedupPolicy', 'EXCEPTION'],
  ['spark.sql.execution.arrow.pyspark.enabled', 'true'],
  ['spark.master', 'local[1]'],
  ['spark.sql.execution.pythonUDF.arrow.enabled', 'true'],
  ['spark.sql.repl.eagerEval.enabled', 'false'],
  ['spark.sql.adaptive.enabled', 'true'],
  ['spark.sql.autoBroadcastJoinThreshold', '10485760b'],
]);

/** What Spark says of other keys that notebooks print. SET does not list them. */
const UNLISTED_DEFAULTS: ReadonlyMap<string, string> = new Map([
  ['spark.sql.adaptive.advisoryPartitionSizeInBytes', '67108864b'],
  ['spark.sql.adaptive.coalescePartitions.enabled', 'true'],
  ['spark.sql.adaptive.skewJoin.enabled', 'true'],
  ['spark.sql.broadcastTimeout', '300000ms'],
  ['spark.sql.catalogImplementation', 'in-memory'],
  ['spark.sql.cbo.enabled', 'false'],
  ['spark.sql.crossJoin.enabled', 'true'],
  ['spark.sql.files.maxPartitionBytes', '134217728b'],
  ['spark.sql.files.maxRecordsPerFile', '0'],
  ['spark.sql.files.openCostInBytes', '4194304b'],
  ['spark.sql.join.preferSortMergeJoin', 'true'],
  ['spark.sql.optimizer.dynamicPartitionPruning.enabled', 'true'],
  ['spark.sql.parquet.compression.codec', 'snappy'],
  ['spark.sql.parquet.mergeSchema', 'false'],
  ['spark.sql.pivotMaxValues', '10000'],
  ['spark.sql.repl.eagerEval.maxNumRows', '20'],
  ['spark.sql.sources.default', 'parquet'],
  ['spark.sql.sources.partitionOverwriteMode', 'STATIC'],
]);

/** Keys that change Spark's answers, with the values that the engine implements. The first is the default. */
const RESTRICTED: ReadonlyMap<string, readonly string[]> = new Map([
  ['spark.sql.ansi.doubleQuotedIdentifiers', ['false']],
  ['spark.sql.decimalOperations.allowPrecisionLoss', ['true']],
  ['spark.sql.groupByOrdinal', ['true']],
  ['spark.sql.legacy.interval.enabled', ['false']],
  ['spark.sql.legacy.statisticalAggregate', ['false']],
  ['spark.sql.legacy.timeParserPolicy', ['CORRECTED', 'LEGACY']],
  ['spark.sql.orderByOrdinal', ['true']],
  ['spark.sql.parser.escapedStringLiterals', ['false']],
  ['spark.sql.parser.quotedRegexColumnNames', ['false']],
  ['spark.sql.retainGroupColumns', ['true']],
  ['spark.sql.storeAssignmentPolicy', ['ANSI']],
  ['spark.sql.timestampType', ['TIMESTAMP_LTZ']],
]);

/** Keys that Spark reads once, as it starts. */
const START_UP_KEY =
  /^spark\.((executor|driver)\.(memory|memoryOverhead|cores|instances|maxResultSize)|serializer|memory\.fraction|dynamicAllocation\.enabled|jars\.packages)$/;

export function checkModifiable(key: string): void {
  if (!START_UP_KEY.test(key)) return;
  throw new AnalysisException('CANNOT_MODIFY_CONFIG', `${key} can be set only by SparkSession.builder.config().`);
}

/** A session's `spark.conf`. Keys that only tune a cluster are kept and have no effect. */
export class Configuration {
  database = DEFAULT_DATABASE;
  private values = DEFAULTS;

  get(key: string): string | undefined {
    return this.values.get(key) ?? RESTRICTED.get(key)?.[0] ?? UNLISTED_DEFAULTS.get(key);
  }

  keys(): string[] {
    return [...this.values.keys()];
  }

  set(key: string, value: string | undefined): void {
    const values = new Map(this.values);
    const next = value ?? DEFAULTS.get(key);
    if (next === undefined) values.delete(key);
    else values.set(key, validated(key, next));
    this.values = values;
  }

  /** The settings of this moment, which later changes leave alone. */
  snapshot(): Settings {
    const { values, database } = this;
    return {
      database,
      ansi: values.get(ANSI) === 'true',
      caseSensitive: values.get(CASE_SENSITIVE) === 'true',
      zone: TimeZone.of(values.get(TIME_ZONE) ?? 'UTC'),
      threads: Number(values.get(THREADS) ?? Infinity),
      get: (key) => values.get(key),
    };
  }
}

function validated(key: string, value: string): string {
  const lowered = value.trim().toLowerCase();
  const isImplemented = RESTRICTED.get(key)?.some((choice) => choice.toLowerCase() === lowered) ?? true;
  if (!isImplemented) throw new NotSupportedError(`${key}=${value}`);
  if (key === TIME_ZONE && !TimeZone.find(value)) {
    throw new IllegalArgumentException('INVALID_CONF_VALUE.TIME_ZONE', `${key} cannot be '${value}': no such zone.`);
  }
  if ((key === SHUFFLE_PARTITIONS || key === THREADS) && !/^\d+$/.test(lowered)) {
    throw new IllegalArgumentException('INVALID_CONF_VALUE.TYPE_MISMATCH', `${key} is an integer, not '${value}'.`);
  }
  if (key !== ANSI && key !== CASE_SENSITIVE) return value;
  if (lowered === 'true' || lowered === 'false') return lowered;
  throw new IllegalArgumentException('INVALID_CONF_VALUE.TYPE_MISMATCH', `${key} is true or false, not '${value}'.`);
}
