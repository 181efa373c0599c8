/** The steps after `|>`, each of which works on the rows of the one before. */
import { alias, type Expression } from '../plan/expression.js';
import type { Relation } from '../plan/relation.js';
import { expression, namedExpression } from './expressions.js';
import { extended, sampled } from './from-clause.js';
import { combined, orderedAndLimited, select, simpleQuery } from './queries.js';
import type { SqlText } from './sql-text.js';

const EVERY_COLUMN: Expression = { kind: 'star', path: [] };

export function pipeSteps(source: Relation, text: SqlText): Relation {
  let relation = source;
  // A step cannot reach beneath the one before it, as ORDER BY can in a plain query.
  while (text.accept('|>')) relation = pipeStep({ kind: 'pipe', step: 'boundary', input: relation }, text);
  return relation;
}

function pipeStep(input: Relation, text: SqlText): Relation {
  const items = (): Expression[] => text.list(() => namedExpression(text));
  if (text.sees('SELECT')) return select(text, input);
  if (text.accept('EXTEND')) return { kind: 'select', input, columns: [EVERY_COLUMN, ...items()] };
  if (text.accept('WHERE')) return { kind: 'select', input, columns: [EVERY_COLUMN], where: expression(text) };
  if (text.accept('AS')) return { kind: 'from_item', input, alias: text.identifier() };
  if (text.accept('DROP')) {
    return {
      kind: 'select',
      input,
      columns: [{ kind: 'star', path: [], except: text.list(() => [text.identifier()]) }],
    };
  }
  if (text.accept('SET')) return assignments(input, text);
  if (text.accept('AGGREGATE')) {
    const aggregates = text.sees('GROUP', 'BY') ? [] : items();
    const keys = text.accept('GROUP', 'BY') ? items() : [];
    if (keys.some((key) => key.kind === 'call' && /^(rollup|cube)$/.test(key.name))) {
      throw text.error('AGGREGATE takes plain keys', 'UNSUPPORTED_FEATURE.PIPE_OPERATOR_AGGREGATE_UNSUPPORTED_CASE');
    }
    return { kind: 'pipe', step: 'aggregate', input, keys, aggregates };
  }
  const word = text.acceptAny('UNION', 'EXCEPT', 'MINUS', 'INTERSECT');
  if (word) return combined(input, word, simpleQuery, text);
  const start = text.position;
  const next = orderedAndLimited(extended(sampled(input, text), text), text);
  if (text.position > start) return next;
  throw text.error('expected a step such as SELECT, WHERE, EXTEND or AGGREGATE');
}

/** Each sees the values that those before it gave. */
function assignments(source: Relation, text: SqlText): Relation {
  let input = source;
  text.list(() => {
    const name = text.identifier();
    text.expect('=');
    input = { kind: 'pipe', step: 'set', input, column: alias(expression(text), name) };
  });
  return input;
}
