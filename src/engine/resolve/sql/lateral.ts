/** LATERAL VIEW and lateral joins: rows that are made from each row of the input. */
import { AnalysisException } from '../../../core/errors.js';
import type { LateralJoin, LateralView } from '../../../plan/query-relation.js';
import { Filter } from '../../operators/filter.js';
import { Generate, generatedColumns } from '../../operators/generate.js';
import { Lateral } from '../../operators/joins/lateral.js';
import type { Operator } from '../../operators/operator.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { checkCondition } from '../relations/conditions.js';

export function resolveLateralView(
  { input: relation, generator, outer, alias }: LateralView,
  context: Context,
): Operator {
  const input = context.resolve(relation);
  const node = binderFor(input, context).bind(generator);
  if (node.kind === 'generator') {
    const made = { ...node, outer: outer || node.outer };
    return new Generate(input, made, generatedColumns(made, alias));
  }
  throw new AnalysisException(
    'UNSUPPORTED_GENERATOR.NOT_GENERATOR',
    `LATERAL VIEW needs a generator, not "${node.sql}".`,
  );
}

export function resolveLateralJoin(join: LateralJoin, context: Context): Operator {
  const input = context.resolve(join.input);
  const outerQuery = binderFor(input, context).asOuterQuery();
  const inner = context.nested(outerQuery);
  const right = inner.resolve(join.right);
  const condition = join.condition && checkCondition(binderFor(right, inner).bind(join.condition));
  const matching = condition ? new Filter(right, [condition]) : right;
  return new Lateral(input, matching, outerQuery.correlation, outerQuery.sources, join.keepsUnmatched);
}
