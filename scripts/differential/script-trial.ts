/** A random DataFrame verb or file round trip, written in Python and run through the porter. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repr } from '../../src/core/python-repr.js';
import type { Table } from '../../src/core/table.js';
import { NotSupportedError, PySparkException, tuple, type DataFrame, type SparkSession } from '../../src/index.js';
import { runCells } from '../../src/porter/execute.js';
import type { Random } from './random.js';
import { COLUMNS, randomRows, type TableRow } from './tables.js';
import { shorterLists, type Trial } from './trial.js';

const NUMBERS = 'y h i l f d p';
const SCALARS = `${NUMBERS} b s n dt ts`;

/** What each placeholder may be. Those in lower case are columns. */
const CHOICES: Readonly<Record<string, readonly string[]>> = {
  number: NUMBERS.split(' '),
  scalar: SCALARS.split(' '),
  any: `${SCALARS} q bin ai ad sa mp st`.split(' '),
  key: ['g', 'b', 's'],
  VALUE: ['0', '2.5', '-1', 'True', '"x"'],
  FLAG: ['True', 'False'],
  SEED: ['1', '7', '42', '1000'],
};

const SCRIPTS = {
  verbs: [
    'df.select("id", {scalar}, {scalar}).fillna({VALUE})',
    'df.select("id", {scalar}, {scalar}).dropna(thresh=2)',
    'df.select("id", {number}).replace([1, 2.5], [7, 0.5])',
    'df.select({scalar}, {key}).dropDuplicates()',
    'df.groupBy("g").pivot({key}).agg(F.max({scalar}))',
    'df.select("id", F.col({number}).alias("v"), F.col({number}).alias("w")).unpivot("id", None, "k", "x")',
    'df.select({number}).describe()',
    'df.select({number}).summary("count", "25%", "max")',
    'df.stat.crosstab("g", "b")',
    'df.select("id").sample(fraction=0.4, seed={SEED})',
    'df.select("id", F.rand({SEED}))',
    'df.select("id", {any}).unionByName(df.select({any}, "id"), allowMissingColumns=True)',
    'df.select(F.col({number}).between(0, 3), F.col({scalar}).isNull(), F.col({key}).eqNullSafe(F.col({key})))',
  ],
  files: [
    'df.select("id", {scalar}).write.csv(path, header=True); spark.read.csv(path, header=True, inferSchema={FLAG})',
    'part = df.select("id", {scalar}); part.write.csv(path, sep=";", nullValue="NA"); spark.read.csv(path, part.schema, sep=";", nullValue="NA")',
    'df.select("id", {any}).write.json(path, ignoreNullFields={FLAG}); spark.read.json(path)',
    'part = df.select("id", {any}); part.write.json(path); spark.read.json(path, part.schema)',
    'df.select("id", {any}).write.parquet(path); spark.read.parquet(path)',
    'df.select("id", {key}).write.json(path); spark.read.text(path)',
  ],
};

export const SCRIPT_KINDS = Object.keys(SCRIPTS);

export class ScriptTrial implements Trial {
  readonly settings = { 'spark.sql.ansi.enabled': 'true', 'spark.sql.session.timeZone': 'UTC' };
  readonly isOrdered = false;
  readonly isApproximate = false;

  constructor(
    private readonly rows: readonly TableRow[],
    private readonly script: string,
  ) {}

  static random(kind: string, random: Random): ScriptTrial {
    const used = new Set<string>();
    const script = random.pick(SCRIPTS[kind as keyof typeof SCRIPTS]).replace(/\{(\w+)\}/g, (_, name: string) => {
      const choice = random.pick(CHOICES[name].filter((candidate) => !used.has(candidate)));
      if (name === name.toUpperCase()) return choice;
      used.add(choice);
      return `"${choice}"`;
    });
    return new ScriptTrial(randomRows(random), script);
  }

  /** A script may run queries as it goes, so all of its errors count as errors of the run. */
  prepare(spark: SparkSession): () => Table {
    return () => {
      const folder = mkdtempSync(join(tmpdir(), 'flintframe-differential-'));
      try {
        spark._activate();
        spark.createDataFrame(...this.#table()).createOrReplaceTempView('t');
        return lastValue(`df = spark.table("t")\npath = ${repr(join(folder, 'out'))}\n${this.script}`)._table();
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    };
  }

  *smaller(): Generator<Trial> {
    if (this.rows.length > 1) for (const fewer of shorterLists(this.rows)) yield new ScriptTrial(fewer, this.script);
  }

  python(): string {
    const [rows, schema] = this.#table();
    return `df = spark.createDataFrame(${repr(rows)}, ${repr(schema)})\npath = "$DIR/out"\n${this.script}.show(truncate=False)`;
  }

  #table(): [rows: TableRow[string][], schema: string] {
    const names = Object.keys(COLUMNS).filter((name) => this.script.includes(`"${name}"`));
    const rows = this.rows.map((row) => tuple(row.id, ...names.map((name) => row[name])));
    return [rows, ['id int', ...names.map((name) => `${name} ${COLUMNS[name].type}`)].join(', ')];
  }
}

function lastValue(script: string): DataFrame {
  let frame: unknown;
  const cell = `from pyspark.sql import functions as F\n${script}`;
  const [{ error }] = runCells([cell], {
    echo: 'notebook',
    keepGoing: false,
    onDisplay: (_, value) => (frame = value),
  });
  if (!error) return frame as DataFrame;
  if (error.class === 'NotSupportedError') throw new NotSupportedError(error.message);
  throw Object.assign(new PySparkException(error.condition ?? null, error.message), { name: error.class });
}
