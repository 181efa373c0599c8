/** The embedded engine's own plan, as a tree with the last step on top. */
import { IllegalArgumentException } from '../../core/errors.js';
import { aliasText, columnName, type Node } from '../expressions/node.js';
import { Aggregation } from '../operators/grouping/aggregation.js';
import { Filter } from '../operators/filter.js';
import type { Operator } from '../operators/operator.js';
import { Project } from '../operators/project.js';
import { Slice } from '../operators/slice.js';
import { Sort } from '../operators/sort.js';
import { Window } from '../operators/window.js';
import { Join } from '../operators/joins/join.js';
import { orderText } from '../resolve/expressions/bind-window.js';

const MODES = ['simple', 'extended', 'codegen', 'cost', 'formatted'];

function list(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

function texts(nodes: readonly Node[]): string {
  return list(nodes.map((node) => (columnName(node) === node.sql ? node.sql : aliasText(node))));
}

function nameOf(operator: Operator): string {
  if (operator instanceof Join) return operator.keys.length > 0 ? 'HashJoin' : 'NestedLoopJoin';
  // A bundler may decorate the name of a class.
  return operator.constructor.name.replace(/^_|\d+$/g, '');
}

function details(operator: Operator): string {
  if (operator instanceof Project) return texts(operator.columns);
  if (operator instanceof Filter) return operator.condition.sql;
  if (operator instanceof Aggregation) return `by ${texts(operator.keys)}`;
  if (operator instanceof Sort) return list(operator.keys.map(orderText));
  if (operator instanceof Slice) return `rows ${operator.start} to ${operator.end}`;
  if (operator instanceof Window) return texts(operator.columns.map(({ node }) => node));
  if (operator instanceof Join) return `${operator.how} ${texts(operator.conditions)}`;
  return list(operator.output.map(({ name }) => name));
}

/** Every mode gives the same tree. */
export function explainOperator(root: Operator, mode: string): string {
  if (!MODES.includes(mode.toLowerCase())) {
    throw new IllegalArgumentException(null, `The mode of explain is one of ${MODES.join(', ')}, not '${mode}'.`);
  }
  const lines = ['== Physical Plan =='];
  const pending = [{ operator: root, branch: '', indent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { operator, branch, indent } = next;
    lines.push(`${branch}${operator.cache ? 'InMemoryTableScan of ' : ''}${nameOf(operator)} ${details(operator)}`);
    for (const [fromLast, input] of operator.inputs.toReversed().entries()) {
      const [fork, trunk] = fromLast === 0 ? ['+- ', '   '] : [':- ', ':  '];
      pending.push({ operator: input, branch: indent + fork, indent: indent + trunk });
    }
  }
  return `${lines.join('\n')}\n`;
}
