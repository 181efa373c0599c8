/** The differences that are accepted. Each is counted and named in the report. */
import type { SparkSession } from '../../src/index.js';
import { QueryTrial } from './query-trial.js';
import { aspectThatDiffers, resultOf, type Result, type Trial } from './trial.js';

export interface Sessions {
  readonly embedded: SparkSession;
  readonly remote: SparkSession;
}

/** Errors of Spark's that say nothing of the query's real fault. */
const STRAY_REFUSALS: Record<string, string | undefined> = {
  'AnalysisException UNSUPPORTED_TIME_TYPE': 'both refuse an argument, Spark after trying it as a TIME',
  'SparkException INTERNAL_ERROR': 'both refuse the query, Spark with an internal error',
};

const EXCLUDED_RULES = 'spark.sql.optimizer.excludedRules';

/** The rules that remove an expression, or compute it before any row is read. */
const SIMPLIFICATIONS = `ConstantFolding NullPropagation NullDownPropagation BooleanSimplification SimplifyConditionals
  SimplifyBinaryComparison ReplaceNullWithFalseInPredicate UnwrapCastInBinaryComparison PruneFilters OptimizeIn
  SimplifyExtractValueOps ConvertToLocalRelation`.split(/\s+/);

function agreesWithout(rules: readonly string[], trial: Trial, ours: Result, remote: SparkSession): boolean {
  remote.conf.set(EXCLUDED_RULES, rules.map((rule) => `org.apache.spark.sql.catalyst.optimizer.${rule}`).join());
  const sparks = resultOf(trial, remote);
  remote.conf.unset(EXCLUDED_RULES);
  return aspectThatDiffers(ours, sparks) === undefined;
}

/** Spark works row by row and the engine column by column, so of two faults each may meet another first. */
function failsThatWayOnSomeRow(trial: Trial, error: string, embedded: SparkSession): boolean {
  if (!(trial instanceof QueryTrial)) return false;
  return trial.parts.rows.some((row) => {
    const result = resultOf(trial.with({ rows: [row] }), embedded);
    return result.kind === 'run error' && result.error === error;
  });
}

export function toleranceFor(trial: Trial, ours: Result, sparks: Result, sessions: Sessions): string | undefined {
  if (ours.kind === 'unsupported') return `the embedded engine says: ${ours.message}`;
  if (ours.kind === 'analysis error' && sparks.kind === 'analysis error') return STRAY_REFUSALS[sparks.error];
  if (ours.kind === 'analysis error' || sparks.kind === 'analysis error') return undefined;
  if (ours.kind === 'rows' && sparks.kind === 'rows') {
    const isReordered = ours.rows.toSorted().join('\n') === sparks.rows.toSorted().join('\n');
    const isExplained = isReordered && agreesWithout(['EliminateLimits'], trial, ours, sessions.remote);
    return isExplained ? 'the server drops a limit past the end of local data, and orders ties otherwise' : undefined;
  }
  if (
    ours.kind === 'run error' &&
    sparks.kind === 'run error' &&
    failsThatWayOnSomeRow(trial, sparks.error, sessions.embedded)
  ) {
    return 'both fail, each at another row';
  }
  if (agreesWithout(SIMPLIFICATIONS, trial, ours, sessions.remote))
    return "Spark's optimiser removes or hoists a failing expression";
  return undefined;
}
