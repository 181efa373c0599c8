import { expect, it } from 'vitest';
import { LimitExceededError } from '../../../core/errors.js';
import { SparkSession } from '../../../index.js';

const spark = SparkSession.builder.getOrCreate();

it.each([
  'sequence(1, 2000000000)',
  "sequence(timestamp'2000-01-01', timestamp'2020-01-01', INTERVAL 1 SECOND)",
  'array_repeat(id, 2000000000)',
  'array_insert(array(id), -2000000000, id)',
  'flatten(array_repeat(sequence(1, 40000), 40000))',
])('refuses %s before building it', (expression) => {
  expect(() => spark.range(1).selectExpr(expression).collect()).toThrow(LimitExceededError);
});

it('refuses arrays that are too large only together', () => {
  expect(() => spark.range(1000).selectExpr('sequence(id, 1000000)').collect()).toThrow(LimitExceededError);
});
