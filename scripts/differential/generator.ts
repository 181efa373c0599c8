/** Chooses each trial from its seed. */
import type { SparkSession } from '../../src/index.js';
import { QueryTrial, type Shape } from './query-trial.js';
import { Random } from './random.js';
import { RollingTrial } from './rolling-trial.js';
import { SCRIPT_KINDS, ScriptTrial } from './script-trial.js';
import { resultOf, type Trial } from './trial.js';

const ROW_WISE = { output: 'any', maxOutputs: 8, depth: 2 };
const GROUPED = { output: 'grouped', maxOutputs: 5, depth: 2, isUnordered: true };
const FEW_COLUMNS = { output: 'any', maxOutputs: 1, depth: 0, isUnordered: true };

/** Each kind of query, after its share of the trials. */
const SHAPES: Record<string, [weight: number, Shape]> = {
  operators: [16, { ...ROW_WISE, rule: 'SELECT $ FROM t' }],
  functions: [22, { ...ROW_WISE, rule: 'SELECT $ FROM t', usesFunctions: true }],
  maps: [2, { ...ROW_WISE, rule: 'SELECT $ FROM t', output: 'map', usesFunctions: true }],
  transcendentals: [2, { ...ROW_WISE, rule: 'SELECT $ FROM t', output: 'approximate', depth: 1, usesFunctions: true }],
  filters: [4, { rule: 'SELECT id, $ FROM t {where} {order}', output: 'any', maxOutputs: 1, depth: 0 }],
  totals: [6, { ...GROUPED, rule: 'SELECT $ FROM t' }],
  groups: [8, { ...GROUPED, rule: 'SELECT {key} AS k, $ FROM t GROUP BY 1', isUnordered: false }],
  distincts: [2, { ...GROUPED, rule: 'SELECT g, $ FROM t GROUP BY g', output: 'distinct' }],
  subtotals: [2, { ...GROUPED, rule: 'SELECT g, b, $ FROM t {grouping}' }],
  sketches: [3, { ...GROUPED, rule: 'SELECT $ FROM range({size}) GROUP BY id % {positive}', output: 'sketched' }],
  windows: [17, { rule: 'SELECT id, $ FROM t', output: 'windowed', maxOutputs: 3, depth: 2 }],
  onePartition: [
    1,
    { rule: 'SELECT id, $ OVER (PARTITION BY 1 + 0 {total}) FROM t', output: 'offset', maxOutputs: 1, depth: 1 },
  ],
  joins: [4, { ...FEW_COLUMNS, rule: 'SELECT id, rid, r, $ FROM t {join}' }],
  memberships: [2, { ...FEW_COLUMNS, rule: 'SELECT id, $ FROM t {membership}' }],
  subqueries: [8, { ...FEW_COLUMNS, rule: 'SELECT id, $ FROM t WHERE {asking}' }],
  scalars: [4, { ...FEW_COLUMNS, rule: 'SELECT id, $ FROM t', output: 'answered', maxOutputs: 2, depth: 1 }],
  manyTables: [8, { ...FEW_COLUMNS, rule: 'SELECT id, xid, zid, $ FROM t {tables}' }],
  layers: [4, { ...FEW_COLUMNS, rule: 'WITH $', output: 'layered', depth: 1 }],
  sets: [3, { ...FEW_COLUMNS, rule: '$', output: 'combination', depth: 2 }],
  generators: [1, { rule: 'SELECT id, $ FROM t', output: 'generator', maxOutputs: 1, depth: 1 }],
};

/** The share of each kind that is no SQL query. */
const OTHER_WEIGHT = 6;
const KEEP_AN_ERROR_PERCENT = 35;

export const KINDS = [...Object.keys(SHAPES), 'rolling', ...SCRIPT_KINDS];

/** One failing output would hide all the others, so a query keeps either those that work or one that fails. */
function withSeparateErrors(trial: QueryTrial, random: Random, embedded: SparkSession): Trial {
  const keepsAnError = random.chance(KEEP_AN_ERROR_PERCENT);
  const { outputs } = trial.parts;
  const working = outputs.filter((output) => resultOf(trial.with({ outputs: [output] }), embedded).kind === 'rows');
  const failing = outputs.filter((output) => !working.includes(output));
  const showsError = failing.length > 0 && (keepsAnError || working.length === 0);
  return trial.with({ outputs: showsError ? failing.slice(0, 1) : working });
}

export function generateTrial(seed: number, kinds: readonly string[], embedded: SparkSession): Trial {
  const random = new Random(Math.imul(seed, 0x2c1b3c6d));
  const kind = random.pick(kinds.flatMap((name) => Array<string>(SHAPES[name]?.[0] ?? OTHER_WEIGHT).fill(name)));
  if (kind === 'rolling') return RollingTrial.random(random);
  if (SCRIPT_KINDS.includes(kind)) return ScriptTrial.random(kind, random);
  return withSeparateErrors(QueryTrial.random(SHAPES[kind][1], random), random, embedded);
}
