/** What is run on both engines, and how the two results are compared. */
import type { DataType, Field } from '../../src/core/data-type.js';
import { datumFormatter } from '../../src/core/datum-text.js';
import type { Table } from '../../src/core/table.js';
import { TimeZone } from '../../src/core/datetime/time-zone.js';
import { simpleString } from '../../src/core/type-names.js';
import { NotSupportedError, PythonError, type SparkSession } from '../../src/index.js';

export interface Trial {
  readonly settings: Readonly<Record<string, string>>;
  /** Whether the rows must come in the same order. */
  readonly isOrdered: boolean;
  /** Whether doubles may differ in their last bits, as Java's and JavaScript's `exp` and `sin` do. */
  readonly isApproximate: boolean;
  /** Analyses the query, and gives the function that runs it. */
  prepare(spark: SparkSession): () => Table;
  /** Simpler trials, the most promising first. */
  smaller(): Iterable<Trial>;
  /** The trial as the `python` of a case. */
  python(): string;
}

export type Result =
  | { readonly kind: 'rows'; readonly columns: readonly string[]; readonly rows: readonly string[] }
  | { readonly kind: 'analysis error' | 'run error' | 'unsupported'; readonly error: string; readonly message: string };

const APPROXIMATE_DIGITS = 12;

/** Text that tells apart any two values, -0.0 and 0.0 included. */
function rowTexts({ fields, columns, length }: Table, isApproximate: boolean): string[] {
  const formats = fields.map(({ type }) => datumFormatter(type, TimeZone.UTC, 'show'));
  return Array.from({ length }, (_, row) => {
    const cells = columns.map((column, position) => {
      const value = column.get(row);
      if (isApproximate && typeof value === 'number') return value.toPrecision(APPROXIMATE_DIGITS);
      return typeof value === 'string' ? JSON.stringify(value) : formats[position](value);
    });
    return cells.join(' | ');
  });
}

function typeText(type: DataType, nullable: boolean): string {
  const mark = nullable ? '' : ' not null';
  if (type.kind === 'array') return `array<${typeText(type.element, type.containsNull)}>${mark}`;
  if (type.kind === 'map')
    return `map<${typeText(type.key, true)}, ${typeText(type.value, type.valueContainsNull)}>${mark}`;
  return (type.kind === 'struct' ? `struct<${type.fields.map(fieldText).join(', ')}>` : simpleString(type)) + mark;
}

function fieldText({ name, type, nullable }: Field): string {
  return `${name}: ${typeText(type, nullable)}`;
}

export function resultOf(trial: Trial, spark: SparkSession): Result {
  let kind: Result['kind'] = 'analysis error';
  for (const [key, value] of Object.entries(trial.settings))
    if (spark.conf.get(key) !== value) spark.conf.set(key, value);
  try {
    const run = trial.prepare(spark);
    kind = 'run error';
    const table = run();
    const rows = rowTexts(table, trial.isApproximate);
    return { kind: 'rows', columns: table.fields.map(fieldText), rows: trial.isOrdered ? rows : rows.sort() };
  } catch (error) {
    const { name, message, stack = '', condition } = error as Error & { condition?: string };
    if (name === 'SparkConnectGrpcException') throw error;
    return {
      kind: error instanceof NotSupportedError ? 'unsupported' : kind,
      error: `${name} ${condition ?? ''}`,
      message: error instanceof PythonError ? message.split('\n')[0] : stack,
    };
  }
}

/** The first thing in which the results differ, or `undefined`. */
export function aspectThatDiffers(ours: Result, sparks: Result): string | undefined {
  if (ours.kind !== sparks.kind) return `${ours.kind} for ${sparks.kind}`;
  if (ours.kind !== 'rows' || sparks.kind !== 'rows') {
    return 'error' in ours && 'error' in sparks && ours.error !== sparks.error ? ours.kind : undefined;
  }
  if (ours.rows.join('\n') !== sparks.rows.join('\n')) return 'values';
  return ours.columns.join() === sparks.columns.join() ? undefined : 'schema';
}

/** The part of a result that shows how it differs from the other. */
export function contrast(result: Result, other: Result): string {
  if (result.kind !== 'rows') return `${result.kind}: ${result.error}: ${result.message.slice(0, 300)}`;
  if (other.kind !== 'rows' || other.rows.join() !== result.rows.join())
    return `[${result.rows.slice(0, 30).join('; ')}]`;
  return result.columns.filter((column, position) => column !== other.columns[position]).join('; ');
}

/** Lists with items left out: halves first, and then one at a time. */
export function* shorterLists<Item>(items: readonly Item[]): Generator<Item[]> {
  const half = items.length >> 1;
  if (half > 1) yield* [items.slice(0, half), items.slice(half)];
  for (let position = 0; position < items.length; position++) yield items.toSpliced(position, 1);
}
