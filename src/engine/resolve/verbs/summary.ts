/** `describe` and `summary`: statistics of each numeric or text column, as text. */
import { arrayType, DOUBLE, INTEGER, isNumeric, STRING } from '../../../core/data-type.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import { parseColumn } from '../../../plan/column-path.js';
import type { Describe, Summary } from '../../../plan/verb-relation.js';
import { literalNode } from '../../expressions/literal.js';
import { columnName, newAttribute, reference, type Node } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { extract } from '../../functions/basic/extraction.js';
import { callFunction } from '../../functions/call-function.js';
import { explicitCast } from '../../functions/casts/cast.js';
import { Expand } from '../../operators/expand.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { Grouping } from '../relations/grouping.js';

const DESCRIBED = ['count', 'mean', 'stddev', 'min', 'max'];
const SUMMARISED = ['count', 'mean', 'stddev', 'min', '25%', '50%', '75%', 'max'];

export function resolveDescribe({ input: relation, columns }: Describe, context: Context): Operator {
  const input = context.resolve(relation);
  const chosen = (columns.length > 0 ? columns : ['*']).map((name) => parseColumn(name));
  return summarise(input, binderFor(input, context).bindAll(chosen), DESCRIBED, context.settings);
}

export function resolveSummary({ input: relation, statistics }: Summary, context: Context): Operator {
  const input = context.resolve(relation);
  const columns = input.output.map((column) => reference(column));
  return summarise(input, columns, statistics.length > 0 ? statistics : SUMMARISED, context.settings);
}

function summarise(input: Operator, columns: Node[], statistics: readonly string[], settings: Settings): Operator {
  const grouping = Grouping.by(input, []);
  const percentiles = statistics.filter((name) => name.endsWith('%'));
  const probabilities = literalNode(arrayType(DOUBLE, false), percentiles.map(probabilityOf));
  const valueOf = (column: Node, name: string): Node => {
    if (!name.endsWith('%')) return statistic(column, name, settings);
    const numbers =
      column.type.kind === 'decimal' ? explicitCast(column, DOUBLE, settings) : asNumber(column, settings);
    const all = callFunction('percentile_approx', [numbers, probabilities], settings);
    return extract(all, literalNode(INTEGER, percentiles.indexOf(name)), settings);
  };
  const summarised = columns
    .filter(({ type }) => isNumeric(type) || type.kind === 'string')
    .map((column) => ({
      name: columnName(column),
      values: statistics.map((name) => grouping.lift(explicitCast(valueOf(column, name), STRING, settings))),
    }));
  const labels = { name: 'summary', values: statistics.map((name) => literalNode(STRING, name)) };
  const added = [labels, ...summarised].map(({ name, values }) => ({
    attribute: newAttribute({ name, type: STRING, nullable: true }),
    values,
  }));
  return new Project(
    new Expand(grouping.aggregation(), added),
    added.map(({ attribute }) => reference(attribute)),
  );
}

function asNumber(column: Node, settings: Settings): Node {
  return column.type.kind === 'string' ? explicitCast(column, DOUBLE, settings, true) : column;
}

function statistic(column: Node, name: string, settings: Settings): Node {
  const lowered = name.toLowerCase();
  if (lowered === 'mean' || lowered === 'stddev') return callFunction(lowered, [asNumber(column, settings)], settings);
  if (lowered === 'count_distinct') return callFunction('count', [column], settings, { distinct: true });
  if (!['count', 'approx_count_distinct', 'min', 'max'].includes(lowered)) throw unrecognised(name);
  return callFunction(lowered, [column], settings);
}

function probabilityOf(name: string): number {
  const probability = Number(name.slice(0, -1).trim() || NaN) / 100;
  if (Number.isNaN(probability)) throw unrecognised(name);
  if (probability >= 0 && probability <= 1) return probability;
  throw new IllegalArgumentException(null, `A percentile is from 0% to 100%, not ${name}.`);
}

function unrecognised(name: string): IllegalArgumentException {
  return new IllegalArgumentException(
    'UNRECOGNIZED_STATISTIC',
    `'${name}' is not count, count_distinct, approx_count_distinct, mean, stddev, min, max or a percentile such as 75%.`,
  );
}
