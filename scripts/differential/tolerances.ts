/** The differences that are accepted. Each is counted and named in the report. */
import type { SparkSession } from '../../src/index.js';
import { QueryTrial } from './query-trial.js';
import { resultOf, type Result, type Trial } from './trial.js';

/** Spark works row by row and the engine column by column, so of two faults each may meet another first. */
function failsThatWayOnSomeRow(trial: Trial, error: string, embedded: SparkSession): boolean {
  if (!(trial instanceof QueryTrial)) return false;
  return trial.parts.rows.some((row) => {
    const result = resultOf(trial.with({ rows: [row] }), embedded);
    return result.kind === 'run error' && result.error === error;
  });
}

export function toleranceFor(trial: Trial, ours: Result, sparks: Result, embedded: SparkSession): string | undefined {
  if (ours.kind === 'unsupported') return `the embedded engine says: ${ours.message}`;
  if (ours.kind === 'analysis error' && sparks.kind === ours.kind && sparks.error.endsWith('UNSUPPORTED_TIME_TYPE')) {
    return 'both refuse an argument, Spark after trying it as a TIME';
  }
  if (
    ours.kind === 'run error' &&
    sparks.kind === 'run error' &&
    failsThatWayOnSomeRow(trial, sparks.error, embedded)
  ) {
    return 'both fail, each at another row';
  }
  return undefined;
}
