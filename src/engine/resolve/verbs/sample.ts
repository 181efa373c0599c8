/** `sample`, `randomSplit` and `sampleBy`. */
import { DOUBLE, isOrderable, LONG } from '../../../core/data-type.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import type { Sample as SampleRelation, SampleBy } from '../../../plan/verb-relation.js';
import { literalNode } from '../../expressions/literal.js';
import { reference } from '../../expressions/node.js';
import { callFunction } from '../../functions/call-function.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { Filter } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { Sample } from '../../operators/sample.js';
import { Sort } from '../../operators/sort.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';

/** Spark lets a fraction stray this far outside its range. */
const ROUNDING_ERROR = 1e-6;

function checkFraction(fraction: number, mayExceedOne: boolean): void {
  if (fraction >= -ROUNDING_ERROR && (mayExceedOne || fraction <= 1 + ROUNDING_ERROR)) return;
  const range = mayExceedOne ? 'at least 0' : 'from 0 to 1';
  throw new IllegalArgumentException(null, `The fraction to sample must be ${range}, not ${fraction}.`);
}

export function resolveSample(relation: SampleRelation, context: Context): Operator {
  checkFraction(relation.upperBound - relation.lowerBound, relation.withReplacement);
  const input = context.resolve(relation.input);
  if (!relation.deterministicOrder) return new Sample(input, relation);
  const orderable = input.output.filter(({ type }) => isOrderable(type));
  const keys = orderable.map((column) => ({ ...ASCENDING, node: reference(column) }));
  return new Sample(new Sort(input, keys), relation);
}

export function resolveSampleBy({ input: relation, column, fractions, seed }: SampleBy, context: Context): Operator {
  const { settings } = context;
  const input = context.resolve(relation);
  const stratum = binderFor(input, context).bind(column);
  const branches = fractions.flatMap(([{ type, value }, fraction]) => {
    checkFraction(fraction, false);
    return [callFunction('<=>', [stratum, literalNode(type, value)], settings), literalNode(DOUBLE, fraction)];
  });
  const none = literalNode(DOUBLE, 0);
  const chance = branches.length > 0 ? callFunction('when', [...branches, none], settings) : none;
  const draw = callFunction('rand', [literalNode(LONG, seed)], settings);
  return new Filter(input, [callFunction('<', [draw, chance], settings)]);
}
