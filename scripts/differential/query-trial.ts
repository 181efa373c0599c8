/** A random SQL query over a random table. */
import { repr } from '../../src/core/python-repr.js';
import type { Table } from '../../src/core/table.js';
import { tuple, type Input, type SparkSession } from '../../src/index.js';
import { AGGREGATES, CLAUSES, LEAVES, OPERATORS, TYPES, WINDOWS } from './core-rules.js';
import { COLLECTION_FUNCTIONS, NUMERIC_FUNCTIONS, TEMPORAL_FUNCTIONS, TEXT_FUNCTIONS } from './function-rules.js';
import { Grammar, textOf, type Term } from './grammar.js';
import { LAYERS, MANY_TABLES, SUBQUERIES } from './plan-rules.js';
import type { Random } from './random.js';
import { COLUMNS, randomRows, type TableRow } from './tables.js';
import { shorterLists, type Trial } from './trial.js';

const CORE = [OPERATORS, AGGREGATES, WINDOWS, CLAUSES, SUBQUERIES, MANY_TABLES, LAYERS];
const FUNCTIONS = [NUMERIC_FUNCTIONS, TEXT_FUNCTIONS, TEMPORAL_FUNCTIONS, COLLECTION_FUNCTIONS];
const PLAIN = new Grammar(LEAVES, CORE, TYPES);
const RICH = new Grammar(LEAVES, [...CORE, ...FUNCTIONS], TYPES);

const DEFAULTS = { 'spark.sql.ansi.enabled': 'true', 'spark.sql.session.timeZone': 'UTC' };

export interface Shape {
  /** The query, with `$` for its random outputs. */
  readonly rule: string;
  readonly output: string;
  readonly maxOutputs: number;
  /** How deeply operations may nest in an output. */
  readonly depth: number;
  readonly usesFunctions?: boolean;
  /** Spark's order of groups and of joined rows depends on the plan that it picks. */
  readonly isUnordered?: boolean;
}

interface Parts {
  readonly shape: Shape;
  readonly frame: Term;
  readonly outputs: readonly Term[];
  readonly rows: readonly TableRow[];
  readonly settings: Trial['settings'];
}

export class QueryTrial implements Trial {
  readonly settings: Trial['settings'];
  readonly isOrdered: boolean;
  readonly isApproximate: boolean;
  readonly text: string;

  constructor(readonly parts: Parts) {
    this.settings = parts.settings;
    this.isOrdered = !parts.shape.isUnordered;
    this.isApproximate = parts.shape.output === 'approximate';
    this.text = textOf(parts.frame).replace('$', () => parts.outputs.map(textOf).join(', '));
  }

  static random(shape: Shape, random: Random): QueryTrial {
    const grammar = shape.usesFunctions ? RICH : PLAIN;
    return new QueryTrial({
      shape,
      frame: PLAIN.fill(shape.rule, 2, random),
      outputs: random.list(1 + random.below(shape.maxOutputs), () =>
        grammar.generate(shape.output, shape.depth, random),
      ),
      rows: randomRows(random),
      settings: {
        'spark.sql.ansi.enabled': String(random.chance(65)),
        'spark.sql.session.timeZone': random.chance(80) ? 'UTC' : 'America/New_York',
      },
    });
  }

  with(changes: Partial<Parts>): QueryTrial {
    return new QueryTrial({ ...this.parts, ...changes });
  }

  prepare(spark: SparkSession): () => Table {
    const t = spark.createDataFrame(...this.#table())._plan;
    const query = { kind: 'sql', text: this.text, views: { t } } as const;
    // A server needs no separate call to run the statement, as it is only a query.
    const frame = spark._frame(spark._engine.isRemote ? query : spark._engine.sql(query));
    return () => frame._table();
  }

  *smaller(): Generator<Trial> {
    const { frame, outputs, rows, settings } = this.parts;
    if (outputs.length > 1) yield* outputs.map((output) => this.with({ outputs: [output] }));
    if (outputs.length > 2) yield* [...shorterLists(outputs)].map((fewer) => this.with({ outputs: fewer }));
    if (rows.length > 3) yield* [...shorterLists(rows)].slice(0, 2).map((fewer) => this.with({ rows: fewer }));
    for (const [position, output] of outputs.entries()) {
      for (const simpler of RICH.smaller(output)) yield this.with({ outputs: outputs.with(position, simpler) });
    }
    for (const simpler of RICH.smaller(frame)) yield this.with({ frame: simpler });
    // An empty table hides what a difference is about, so the last row stays.
    if (rows.length > 1) for (const fewer of shorterLists(rows)) yield this.with({ rows: fewer });
    for (const [key, value] of Object.entries(DEFAULTS)) {
      if (settings[key] !== value) yield this.with({ settings: { ...settings, [key]: value } });
    }
  }

  python(): string {
    const [rows, schema] = this.#table();
    const changed = Object.entries(DEFAULTS).filter(([key, value]) => this.settings[key] !== value);
    return [
      ...changed.map(([key]) => `spark.conf.set(${repr(key)}, ${repr(this.settings[key])})`),
      `spark.createDataFrame(${repr(rows)}, ${repr(schema)}).createOrReplaceTempView('t')`,
      `spark.sql(${repr(this.text)}).show(truncate=False)`,
    ].join('\n');
  }

  /** Only the columns that the query names. */
  #table(): [rows: Input[], schema: string] {
    const words = new Set(this.text.replace(/'[^']*'/g, '').match(/\w+/g));
    const names = Object.keys(COLUMNS).filter((name) => words.has(name));
    return [
      this.parts.rows.map((row) => tuple(row.id, ...names.map((name) => row[name]))),
      ['id int not null', ...names.map((name) => `${name} ${COLUMNS[name].type}`)].join(', '),
    ];
  }
}
