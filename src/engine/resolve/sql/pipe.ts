/** The steps of the pipe syntax that no clause of SELECT stands for. */
import { AnalysisException } from '../../../core/errors.js';
import type { Pipe } from '../../../plan/query-relation.js';
import { reference } from '../../expressions/node.js';
import { hasAggregate } from '../../expressions/tree.js';
import { Boundary } from '../../operators/boundary.js';
import type { Operator } from '../../operators/operator.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { scopeOf } from '../names/scope.js';
import { planAggregation, planSelection } from '../relations/selection.js';
import { ordinalOf } from './order-and-limit.js';

export function resolvePipe(pipe: Pipe, context: Context): Operator {
  const input = context.resolve(pipe.input);
  if (pipe.step === 'boundary') return new Boundary(input);
  const binder = binderFor(input, context);
  const inputs = input.output.map((column) => reference(column));
  if (pipe.step === 'set') {
    const { attribute } = scopeOf(input).require(pipe.column.names, context.settings);
    const columns = inputs.map((column) => (column.attribute.id === attribute.id ? binder.bind(pipe.column) : column));
    return planSelection(input, columns);
  }
  // Unlike in SELECT, a number is a position among the columns of the input.
  const keys = pipe.keys.map((key) => {
    const ordinal = ordinalOf(key);
    if (ordinal === undefined) return binder.bind(key);
    if (ordinal >= 1 && ordinal <= inputs.length) return inputs[ordinal - 1];
    throw new AnalysisException('GROUP_BY_POS_OUT_OF_RANGE', `GROUP BY ${ordinal} is outside 1 to ${inputs.length}.`);
  });
  const aggregates = binder.bindSelection(pipe.aggregates);
  const plain = aggregates.find((node) => !hasAggregate(node));
  if (!plain) return planAggregation(input, keys, [...keys, ...aggregates]);
  throw new AnalysisException(
    'PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION',
    `"${plain.sql}" is no aggregate, so it belongs after GROUP BY.`,
  );
}
