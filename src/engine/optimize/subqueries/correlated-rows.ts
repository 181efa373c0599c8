/** Finds where a subquery meets the outer row. A join can stand for it only if that is in one filter. */
import { newAttribute, reference, referencesTo, type Node } from '../../expressions/node.js';
import { hasOuterReference, isOuterReference } from '../../expressions/outer-reference.js';
import { addReferences, isVolatile } from '../../expressions/tree.js';
import { Filter, filteredBy } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { outerEquality } from '../../operators/outer-lookup.js';
import { Project } from '../../operators/project.js';
import { Relabel } from '../../operators/relabel.js';
import { hasSubquery } from '../../operators/subquery.js';
import { varyingParts } from '../plan-facts.js';
import { Plan } from '../plan-tree.js';
import { substituted, withDefinitions } from '../substitution.js';

export interface CorrelatedRows {
  /** The same for every outer row. */
  readonly rows: Operator;
  /** The conditions that read the outer row. */
  readonly conditions: readonly Node[];
  /** The operators above that filter, from the top. */
  readonly above: readonly Operator[];
}

function readsOuterRow(root: Operator): boolean {
  return varyingParts(new Plan(root))(root);
}

/** Looks for the filter beneath operators that pass `isPassed`. */
export function correlatedRows(plan: Operator, isPassed: (operator: Operator) => boolean): CorrelatedRows | undefined {
  const above: Operator[] = [];
  let operator = plan;
  while (!operator.expressions.some(hasOuterReference)) {
    if (!isPassed(operator) || operator.expressions.some(isVolatile)) return undefined;
    above.push(operator);
    [operator] = operator.inputs;
  }
  if (!(operator instanceof Filter) || operator.conditions.some(isVolatile) || readsOuterRow(operator.input))
    return undefined;
  const conditions = operator.conditions.filter(hasOuterReference);
  // Without an equality a join tests every pair, where a run for each distinct outer row may test far fewer.
  if (!conditions.some(outerEquality) || conditions.some(hasSubquery)) return undefined;
  const rows = filteredBy(
    operator.input,
    operator.conditions.filter((condition) => !hasOuterReference(condition)),
  );
  return { rows, conditions, above };
}

export function isProjection(operator: Operator): operator is Project | Relabel {
  return operator instanceof Project || operator instanceof Relabel;
}

/** An expression of the subquery's output, in terms of the input of the last of these operators. */
export function restatedBeneath(node: Node, operators: readonly Operator[]): Node {
  return operators
    .filter(isProjection)
    .reduce((restated, { definitions }) => withDefinitions(restated, definitions), node);
}

/** An expression inside the subquery, with its columns renamed and with the outer query's own in place of its references to them. */
export function restatedOutside(
  root: Node,
  sources: readonly Node[],
  columns: ReadonlyMap<number, Node> = new Map(),
): Node {
  return substituted(root, (leaf) => {
    if (isOuterReference(leaf)) return sources[leaf.outer.position];
    return leaf.kind === 'attribute' ? columns.get(leaf.attribute.id) : undefined;
  });
}

/** The columns that the nodes read under new ids, since a subquery may be of the very frame that it is joined to. */
export function apart(rows: Operator, nodes: readonly Node[]): { rows: Operator; columns: Map<number, Node> } {
  const read = addReferences(nodes, new Set());
  const used = [...rows.output, ...rows.hidden].filter(({ id }) => read.has(id));
  const renewed = used.map((column) => newAttribute(column));
  return {
    rows: new Project(rows, referencesTo(used), renewed, []),
    columns: new Map(used.map(({ id }, position) => [id, reference(renewed[position])])),
  };
}
