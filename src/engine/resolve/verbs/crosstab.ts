import { INTEGER, LONG, STRING } from '../../../core/data-type.js';
import { parseColumn } from '../../../plan/column-path.js';
import type { Crosstab } from '../../../plan/verb-relation.js';
import { literalNode } from '../../expressions/literal.js';
import { named, reference, type Node } from '../../expressions/node.js';
import { callFunction } from '../../functions/call-function.js';
import { explicitCast } from '../../functions/casts/cast.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { planPivot } from './pivot.js';

/** A pivot of counts, with both columns as text and 0 in the empty cells. */
export function resolveCrosstab({ input: relation, rows, columns }: Crosstab, context: Context): Operator {
  const { settings } = context;
  const input = context.resolve(relation);
  const asText = (name: string): Node => {
    const text = explicitCast(binderFor(input, context).bind(parseColumn(name)), STRING, settings);
    return callFunction('coalesce', [text, literalNode(STRING, 'null')], settings);
  };
  const keys = [{ ...named(asText(rows), `${rows}_${columns}`), nullable: true }];
  const aggregates = [callFunction('count', [literalNode(INTEGER, 1)], settings)];
  const table = planPivot(input, { keys, column: asText(columns), aggregates }, context);
  const [label, ...counts] = table.output.map((column) => reference(column));
  const filled = counts.map((count) =>
    named(callFunction('coalesce', [count, literalNode(LONG, 0)], settings), count.sql.replaceAll('`', '')),
  );
  return new Project(table, [label, ...filled]);
}
