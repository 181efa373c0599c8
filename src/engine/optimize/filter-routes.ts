/** How far past one operator the conditions above it may go. These are the moves that Spark makes. */
import { isFloating, isNested } from '../../core/data-type.js';
import { readsOnly } from '../expressions/conditions.js';
import { idsOf, reference, type Attribute, type Node } from '../expressions/node.js';
import { hasOuterReference } from '../expressions/outer-reference.js';
import { isOpaque, isVolatile, referencedIds } from '../expressions/tree.js';
import { Boundary } from '../operators/boundary.js';
import { BroadcastHint } from '../operators/broadcast-hint.js';
import { Expand } from '../operators/expand.js';
import { Generate } from '../operators/generate.js';
import { Aggregation } from '../operators/grouping/aggregation.js';
import { Deduplicate } from '../operators/grouping/deduplicate.js';
import { splitConditions } from '../operators/joins/condition.js';
import { Join } from '../operators/joins/join.js';
import { suppliedIds, type Operator } from '../operators/operator.js';
import { Project } from '../operators/project.js';
import { Relabel } from '../operators/relabel.js';
import { Sort } from '../operators/sort.js';
import { hasSubquery } from '../operators/subquery.js';
import { Union } from '../operators/union.js';
import { Window } from '../operators/window.js';
import { mayFail } from './failures.js';
import { carriedOver, impliedOn } from './implied-conditions.js';
import { MAX_INLINED_SIZE, sizeOf, withDefinitions } from './substitution.js';

export interface Route {
  /** For each input, the conditions that it can take. */
  readonly beneath: readonly (readonly Node[])[];
  /** Those that must still be tested above. */
  readonly staying: readonly Node[];
  /** The operator over the filtered inputs, if it changes in more than those. */
  readonly rebuild?: (inputs: readonly Operator[]) => Operator;
}

/** `restate` gives the condition for the input, or nothing if it must stay. */
function through(
  conditions: readonly Node[],
  restate: (condition: Node) => Node | undefined,
  keepsGuards: boolean,
): Route {
  const [moved, staying]: Node[][] = [[], []];
  for (const condition of conditions) {
    // Where Spark would move both, one that stays behind may be the guard of a later one.
    const isGuarded = keepsGuards && staying.length > 0 && mayFail(condition);
    const restated = isGuarded ? undefined : restate(condition);
    if (restated) moved.push(restated);
    else staying.push(condition);
  }
  return { beneath: [moved], staying };
}

function inlined(condition: Node, definitions: ReadonlyMap<number, Node>): Node | undefined {
  const read = referencedIds(condition).flatMap((id) => definitions.get(id) ?? []);
  if (read.length === 0) return condition;
  if (read.some((node) => isOpaque(node) || isVolatile(node))) return undefined;
  const restated = withDefinitions(condition, definitions);
  return sizeOf(restated) <= Math.max(sizeOf(condition), MAX_INLINED_SIZE) ? restated : undefined;
}

function within(
  conditions: readonly Node[],
  columns: ReadonlySet<number>,
  definitions: ReadonlyMap<number, Node> = new Map(),
): Route {
  return through(
    conditions,
    (condition) => (readsOnly(condition, columns) ? inlined(condition, definitions) : undefined),
    false,
  );
}

/** A grouping makes 0.0 of -0.0, so such a key is not the same above and beneath it. */
function plainKeyIds(keys: readonly Attribute[]): Set<number> {
  return idsOf(keys.filter(({ type }) => !isFloating(type) && !isNested(type)));
}

function throughUnion({ inputs, output }: Union, conditions: readonly Node[]): Route {
  // A subquery would be run for each branch.
  const {
    beneath: [moved],
    staying,
  } = through(conditions, (condition) => (hasSubquery(condition) ? undefined : condition), true);
  const restatedFor = (branch: Operator): Node[] => {
    const definitions = new Map(output.map(({ id }, position) => [id, reference(branch.output[position])]));
    return moved.map((condition) => withDefinitions(condition, definitions));
  };
  return { beneath: inputs.map(restatedFor), staying };
}

/** The join's own conditions move too, to a side whose unmatched rows it does not keep. */
function throughJoin(join: Join, above: readonly Node[]): Route {
  const { how, isInner } = join;
  const supplied = join.inputs.map(suppliedIds);
  const takesAbove = [how !== 'right' && how !== 'full', isInner || how === 'right'];
  const takesOwn = [isInner || how === 'right' || how === 'semi', how !== 'right' && how !== 'full'];
  const beneath: Node[][] = [[], []];
  const remaining = (conditions: readonly Node[], takes: readonly boolean[]): Node[] =>
    conditions.filter((condition) => {
      const side = supplied.findIndex(
        (ids, at) => takes[at] && readsOnly(condition, ids) && !hasOuterReference(condition),
      );
      if (side >= 0) beneath[side].push(condition);
      return side < 0;
    });
  const implied = (conditions: readonly Node[], takes: readonly boolean[], side: number): Node[] =>
    takes[side] ? conditions.flatMap((condition) => impliedOn(condition, supplied[side]) ?? []) : [];
  const [own, later] = [remaining(join.conditions, takesOwn), remaining(above, takesAbove)];
  const conditions = isInner ? [...own, ...later] : own;
  const { keys } = splitConditions(conditions, join.left, join.right);
  const carried = [
    takesOwn[0] ? keys.flatMap((key) => carriedOver(beneath[1], key.right, key.left)) : [],
    takesOwn[1] ? keys.flatMap((key) => carriedOver(beneath[0], key.left, key.right)) : [],
  ];
  return {
    beneath: beneath.map((moved, side) => [
      ...moved,
      ...carried[side],
      ...implied(own, takesOwn, side),
      ...implied(later, takesAbove, side),
    ]),
    staying: isInner ? [] : later,
    rebuild: ([left, right]) => new Join(left, right, how, conditions, join.options),
  };
}

/** Nothing if no condition can pass. None of `conditions` is volatile. */
export function routeThrough(operator: Operator, conditions: readonly Node[]): Route | undefined {
  if (operator instanceof Join) return throughJoin(operator, conditions);
  if (conditions.length === 0 || operator.expressions.some(isVolatile)) return undefined;
  if (operator instanceof Project || operator instanceof Relabel) {
    const { definitions } = operator;
    return through(conditions, (condition) => inlined(condition, definitions), true);
  }
  if (operator instanceof Union) return throughUnion(operator, conditions);
  if (operator instanceof Aggregation) {
    const definitions = new Map(operator.keyColumns.map(({ id }, position) => [id, operator.keys[position]]));
    return within(conditions, plainKeyIds(operator.keyColumns), definitions);
  }
  if (operator instanceof Deduplicate) return within(conditions, plainKeyIds(operator.keys));
  if (operator instanceof Window) {
    const keys = operator.partitionKeys.flatMap((key) => (key.kind === 'attribute' ? [key.attribute] : []));
    return within(conditions, plainKeyIds(keys));
  }
  const keepsRows = [Sort, BroadcastHint, Boundary, Generate, Expand].some((kind) => operator instanceof kind);
  return keepsRows ? within(conditions, suppliedIds(operator.inputs[0])) : undefined;
}
