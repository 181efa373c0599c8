/** Facts about each part of a plan that several rules need. */
import { hasOuterReference, isOuterReference } from '../expressions/outer-reference.js';
import { findNodes } from '../expressions/tree.js';
import { Boundary } from '../operators/boundary.js';
import { BroadcastHint } from '../operators/broadcast-hint.js';
import { Lateral } from '../operators/joins/lateral.js';
import { Source, type Operator } from '../operators/operator.js';
import { Project } from '../operators/project.js';
import { PreviousRound, Recursion } from '../operators/recursion.js';
import { Relabel } from '../operators/relabel.js';
import { subqueriesOf } from '../operators/subquery.js';
import type { Plan } from './plan-tree.js';

function onlyRenames(operator: Operator): boolean {
  if (operator instanceof Project)
    return operator.expressions.every((node) => node.kind === 'attribute' || node.kind === 'literal');
  return (
    operator instanceof Source ||
    operator instanceof Relabel ||
    operator instanceof BroadcastHint ||
    operator instanceof Boundary
  );
}

/** Whether a part does more than read a source and rename its columns. */
export function computingParts(plan: Plan): (operator: Operator) => boolean {
  return plan.fold((operator, parts) => parts.includes(true) || !onlyRenames(operator));
}

/** What an operator sets anew for each run of its parts. */
function boundBy(operator: Operator): object | undefined {
  if (operator instanceof Lateral) return operator.correlation;
  return operator instanceof Recursion ? operator.previous : undefined;
}

/** Whether a part's rows change from run to run within one query, with the outer row or the round of a recursion. */
export function varyingParts(plan: Plan): (operator: Operator) => boolean {
  const causesOf = plan.fold<readonly object[]>((operator, parts) => {
    if (operator instanceof PreviousRound) return [operator];
    const references = findNodes(operator.expressions.filter(hasOuterReference), isOuterReference);
    const causes = new Set([...parts.flat(), ...references.map(({ outer }) => outer.correlation)]);
    for (const bound of [boundBy(operator), ...subqueriesOf(operator).map(({ correlation }) => correlation)]) {
      if (bound) causes.delete(bound);
    }
    return [...causes];
  });
  return (operator) => causesOf(operator).length > 0;
}
