import { identityOf } from '../../expressions/identity.js';
import { addReferences, isVolatile } from '../../expressions/tree.js';
import { carrying } from '../../operators/append.js';
import { Project, withOutput } from '../../operators/project.js';
import type { Stage } from '../../operators/stage.js';
import { Window } from '../../operators/window.js';
import type { Rule } from '../rule.js';

function blocks({ definitions }: Project, reads: ReadonlySet<number>): boolean {
  return [...definitions].some(([id, node]) => reads.has(id) || isVolatile(node));
}

/** The stages that the window moves beneath, from the top. */
function passedBy(window: Window): Stage[] {
  const keys = window.partitionKeys.map(identityOf);
  const reads = addReferences(window.expressions, new Set());
  const passed: Stage[] = [];
  let count = 0;
  for (let below = window.input; ; below = passed[passed.length - 1].input) {
    if (below instanceof Window) {
      const theirs = below.partitionKeys.map(identityOf);
      const isFiner = theirs.length > keys.length && keys.every((key) => theirs.includes(key));
      if (!isFiner || below.columns.some(({ attribute }) => reads.has(attribute.id))) break;
      count = passed.push(below);
    } else if (below instanceof Project && !blocks(below, reads)) passed.push(below);
    else break;
  }
  return passed.slice(0, count);
}

/**
 * Moves a window beneath any that partitions by its keys and more, unless it reads that one's result. Spark does so to
 * save a shuffle. It shows here too, since the last window's sort decides the order of the rows.
 */
export const transposeWindows: Rule = {
  name: 'transpose-windows',
  concerns: (operator) => operator instanceof Window && operator.partitionKeys.length > 0,
  apply: (plan) =>
    plan.rewritten((operator) => {
      if (!(operator instanceof Window)) return undefined;
      const passed = passedBy(operator);
      if (passed.length === 0) return undefined;
      const added = operator.columns.map(({ attribute }) => attribute);
      const moved = operator.withInputs([passed[passed.length - 1].input]);
      return withOutput(
        passed.reduceRight((input, stage) => carrying(stage, input, added), moved),
        operator.output,
      );
    }),
};
