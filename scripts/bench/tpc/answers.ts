/** Query results as text, and whether two are the same. */
import type { SparkSession } from '../../../src/index.js';
import type { Workload } from './workloads.js';

export type Answer = readonly (readonly (string | null)[])[];

export function withTables(spark: SparkSession, tables: Workload['tables']): SparkSession {
  for (const [name, path] of Object.entries(tables)) spark.read.parquet(path).createOrReplaceTempView(name);
  return spark;
}

export function answerOf(rows: Iterable<Iterable<unknown>>): Answer {
  return Array.from(rows, (row) => Array.from(row, (value) => (value === null ? null : String(value))));
}

/** A peer may add doubles in another order, or give a double where Spark rounds a decimal: that is within `tolerance`. */
export function isSameAnswer(ours: Answer, theirs: Answer, tolerance: (value: number) => number): boolean {
  const isSameCell = (mine: string | null, other: string | null): boolean =>
    mine === other || (!!mine && !!other && Math.abs(Number(mine) - Number(other)) <= tolerance(Number(other)));
  const areSameRows = (left: Answer, right: Answer): boolean =>
    left.every((row, at) => row.length === right[at].length && row.every((cell, i) => isSameCell(cell, right[at][i])));
  // ORDER BY leaves the order of ties open.
  const sorted = (answer: Answer): Answer => answer.toSorted((left, right) => (left.join() < right.join() ? -1 : 1));
  return ours.length === theirs.length && (areSameRows(ours, theirs) || areSameRows(sorted(ours), sorted(theirs)));
}
