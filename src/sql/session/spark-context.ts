import * as is from '../../core/checkers.js';
import { callable, onMissingMember } from '../../core/class-composition.js';
import { IllegalArgumentException, NotSupportedError, PySparkTypeError } from '../../core/errors.js';
import { REPR } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { tuple } from '../../core/value.js';
import { requireEmbedded } from './embedded-only.js';
import { evenSlices, partitionCount, type Pair } from '../rdd/base.js';
import { asNumber, copied, iterated } from '../rdd/python-values.js';
import { createRdd, type RDD } from '../rdd/rdd.js';
import { Accumulator, Broadcast, type AccumulatorParam } from '../rdd/shared-variables.js';
import { SparkSession } from '../session.js';
import { APP_NAME, MASTER, SparkConf, sparkConf } from './spark-conf.js';

const LOG_LEVELS = ['ALL', 'DEBUG', 'ERROR', 'FATAL', 'INFO', 'OFF', 'TRACE', 'WARN'];
/** PySpark deals out a list in batches of at most this many elements. */
const MAX_BATCH = 1024;

const slices = optional('numSlices', partitionCount, 1);

const CREATE = pythonSignature(
  'SparkContext',
  optional('master', is.string),
  optional('appName', is.string),
  optional('conf', sparkConf),
);
const GET_OR_CREATE = pythonSignature('getOrCreate', optional('conf', sparkConf));
const LOG_LEVEL = pythonSignature('setLogLevel', required('logLevel', is.string));
const PARALLELIZE = pythonSignature('parallelize', required('c', is.unchecked<unknown>({ takesDict: true })), slices);
const RANGE = pythonSignature(
  'range',
  required('start', is.long),
  optional('end', is.long),
  optional('step', is.long, 1),
  slices,
);
const minPartitions = optional('minPartitions', partitionCount, 1);
const TEXT_FILE = pythonSignature('textFile', required('name', is.string), minPartitions);
const WHOLE_TEXT_FILES = pythonSignature('wholeTextFiles', required('path', is.string), minPartitions);

/** A comma inside braces is part of a glob. */
function pathsIn(text: string): string[] {
  return text.split(/,(?![^{]*\})/);
}

function dealt<T>(items: readonly T[], count: number): T[][] {
  const size = Math.max(1, Math.min(Math.floor(items.length / count), MAX_BATCH));
  const batches = Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
  return evenSlices(batches, count).map((slice) => slice.flat(1) as T[]);
}

export class SparkContextClass {
  /** The embedded engine works on one partition unless it is told otherwise. */
  readonly defaultParallelism: number = 1;
  readonly defaultMinPartitions: number = 1;
  /** In milliseconds since 1970. */
  readonly startTime: number = Date.now();
  /** There is no web page to watch. */
  readonly uiWebUrl: null = null;
  /** @internal */
  readonly _session: SparkSession;

  /** Uses the active session, or starts one. */
  constructor(...args: Call<typeof CREATE> | [session: SparkSession]) {
    if (args[0] instanceof SparkSession) {
      this._session = args[0];
      return;
    }
    const { master, appName, conf } = CREATE.bind(args);
    const builder = SparkSession.builder.config({ conf });
    if (master !== undefined) builder.master(master);
    if (appName !== undefined) builder.appName(appName);
    this._session = builder.getOrCreate();
  }

  static getOrCreate(...args: Call<typeof GET_OR_CREATE>): SparkContext {
    return SparkSession.builder.config(GET_OR_CREATE.bind(args)).getOrCreate().sparkContext;
  }

  get appName(): string {
    return this._session.conf.get(APP_NAME, 'pyspark-shell');
  }

  get master(): string {
    return this._session.conf.get(MASTER, 'local[1]');
  }

  get applicationId(): string {
    return `local-${this.startTime}`;
  }

  get version(): string {
    return this._session.version;
  }

  /** A copy of the session's settings. */
  getConf(): SparkConf {
    return new SparkConf()
      .setAll(Object.entries(this._session.conf.getAll))
      .setAppName(this.appName)
      .setMaster(this.master);
  }

  /** Checks the level and does no more, as there is no log. */
  setLogLevel(...args: Call<typeof LOG_LEVEL>): void {
    const { logLevel } = LOG_LEVEL.bind(args);
    if (LOG_LEVELS.includes(logLevel.toUpperCase())) return;
    throw new IllegalArgumentException(null, `The log level is one of ${LOG_LEVELS.join(', ')}, not '${logLevel}'.`);
  }

  /** Accepted so that ported code runs: checkpoints stay in memory. */
  setCheckpointDir(_dirName: string): void {}

  /** Accepted so that ported code runs: there is no web page to show it on. */
  setJobDescription(_value: string | null | { value: string | null }): void {}

  /** Accepted so that ported code runs. */
  setJobGroup(_groupId: string, _description: string, _interruptOnCancel?: unknown): void {}

  /** An RDD of a copy of the elements. */
  parallelize<T>(c: Iterable<T>, numSlices?: number | null | { numSlices?: number }): RDD<T>;
  parallelize(...args: unknown[]): RDD<unknown> {
    const { c, numSlices } = PARALLELIZE.bind(args);
    const partitions = (Array.isArray(c) ? dealt : evenSlices)(Array.from(iterated(c), copied), numSlices);
    return this._rdd(numSlices, (index) => copied(partitions[index]));
  }

  emptyRDD<T = never>(): RDD<T> {
    return this._rdd(0, () => []);
  }

  /** The integers from `start` up to but not including `end`; `range(n)` counts from 0. */
  range(...args: Call<typeof RANGE>): RDD<number> {
    const { start, end, step, numSlices } = RANGE.bind(args);
    return this._session.range(start, end, step, numSlices).rdd.map((row) => row.get<number>(0));
  }

  /** The lines of a file, a folder or a glob; commas part several. */
  textFile(...args: Call<typeof TEXT_FILE>): RDD<string> {
    const { name, minPartitions } = TEXT_FILE.bind(args);
    const lines = this._session.read.text(pathsIn(name)).rdd.map((row) => row.get<string>(0));
    return minPartitions === 1 ? lines : lines.repartition(minPartitions);
  }

  /** The address and the text of each file. */
  wholeTextFiles(...args: Call<typeof WHOLE_TEXT_FILES>): RDD<Pair<string, string>> {
    const { path, minPartitions } = WHOLE_TEXT_FILES.bind(args);
    const files = this._session.read.text(pathsIn(path), { wholetext: true }).select('_metadata.file_path', 'value');
    const pairs = files.rdd.map((row) => tuple(decodeURIComponent(row.get<string>(0)), row.get<string>(1)));
    return minPartitions === 1 ? pairs : pairs.repartition(minPartitions);
  }

  union<T>(rdds: readonly RDD<T>[]): RDD<T> {
    return rdds.reduce((all, rdd) => all.union(rdd), this.emptyRDD<T>());
  }

  broadcast<T>(value: T): Broadcast<T> {
    return new Broadcast(value);
  }

  accumulator<T>(value: T, accum_param?: AccumulatorParam<T>): Accumulator<T> {
    if (accum_param || asNumber(value) !== undefined) return new Accumulator(value, accum_param);
    throw new PySparkTypeError(null, 'An accumulator of anything but numbers needs an accum_param.');
  }

  stop(): void {
    this._session.stop();
  }

  toString(): string {
    return `<SparkContext master=${this.master} appName=${this.appName}>`;
  }

  [REPR](): string {
    return this.toString();
  }

  /** @internal Private in PySpark, but tutorials read it. */
  get _conf(): SparkConf {
    return this.getConf();
  }

  /** @internal */
  _rdd<T>(count: number, partition: (index: number) => Iterable<T>): RDD<T> {
    requireEmbedded(this._session, 'An RDD');
    return createRdd(this, count, partition);
  }
}

onMissingMember(SparkContextClass, (_, name) => {
  if (name === 'pythonVer') throw new NotSupportedError('SparkContext.pythonVer');
  return unsupportedMember('SparkContext', name);
});

export type SparkContext = SparkContextClass;

/** `spark.sparkContext`: where RDDs come from. */
export const SparkContext = callable(SparkContextClass);
