import { expect, test } from 'vitest';
import { SparkSession } from '../../src/index.js';
import { generateTrial } from './generator.js';
import { QueryTrial } from './query-trial.js';
import { resultOf } from './trial.js';

const KINDS = ['subqueries', 'scalars', 'manyTables', 'layers', 'joins', 'memberships', 'filters', 'sets'];

test('generated queries give the same rows with the rules on and off', () => {
  const on = SparkSession.builder.create();
  const off = SparkSession.builder.config('spark.flintframe.optimizer.excludedRules', '*').create();
  let compared = 0;
  for (let seed = 1; seed <= 600; seed++) {
    const trial = generateTrial(seed, KINDS, on) as QueryTrial;
    const [planned, written] = [resultOf(trial, on), resultOf(trial, off)];
    // Like Spark's, the rules may spare a row its error, or under ANSI bring one forward.
    if (written.kind === 'run error') continue;
    if (planned.kind === 'run error' && trial.settings['spark.sql.ansi.enabled'] === 'true') {
      expect(planned.error, trial.python()).toMatch(/Exception [A-Z_]+/);
      continue;
    }
    expect(planned, trial.python()).toEqual(written);
    if (planned.kind === 'rows' && planned.rows.length > 0) compared++;
  }
  expect(compared).toBeGreaterThan(250);
});
