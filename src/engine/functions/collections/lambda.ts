/** Lambdas, which run on whole vectors: the items of all rows' arrays at once. */
import type { Field } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import { vectorOf } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import type { Batch } from '../../expressions/batch.js';
import { evaluate } from '../../expressions/evaluate.js';
import { identityOf } from '../../expressions/identity.js';
import { mismatch } from '../../expressions/mismatch.js';
import { attributeFor, newAttribute, reference, standIn, type Attribute, type Node } from '../../expressions/node.js';
import { isOuterReference } from '../../expressions/outer-reference.js';
import { isOpaque, isVolatile, rewrite } from '../../expressions/tree.js';
import { siteText, type CallSite, type LambdaArgument } from '../definition.js';
import type { Items } from './arguments.js';

export const LAMBDA_VARIABLE = 'namedlambdavariable()';

export type LambdaParameter = Omit<Field, 'name'>;

/** Calls a lambda once for each of `rows`. `args` has a list of as many values for each parameter. */
export type Apply = (rows: readonly number[], ...args: Items[]) => Datum[];

export interface Lambda {
  readonly parameters: readonly Attribute[];
  readonly body: Node;
}

/** The lambda may leave out the parameters past the first `required`. */
export function bindLambda(
  lambda: LambdaArgument,
  offered: readonly LambdaParameter[],
  required = offered.length,
): Lambda {
  const count = lambda.parameterCount;
  if (count >= required && count <= offered.length) return lambda.bind(offered);
  const problem = `The lambda has ${count} parameters, but is given ${offered.length}.`;
  throw new AnalysisException('INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH', problem);
}

/** The arguments before the lambdas. */
export function leadingArguments(site: CallSite, count: number): Node[] {
  if (site.args.length >= count) return site.args.slice(0, count);
  throw mismatch('UNEXPECTED_INPUT_TYPE', siteText(site), 'a lambda stands in the place of a value');
}

/** The call's first lambda. SQL lets a plain expression stand for one that ignores its parameters. */
export function firstLambda(site: CallSite, offered: readonly LambdaParameter[], required = offered.length): Lambda {
  if (site.lambdas.length > 0) return bindLambda(site.lambdas[0], offered, required);
  const parameters = offered.slice(0, required).map((parameter) => newAttribute({ ...parameter, name: '' }));
  return { parameters, body: site.args[site.args.length - 1] };
}

export function lambdaText(body: string, parameterCount: number): string {
  return `lambdafunction(${body}${`, ${LAMBDA_VARIABLE}`.repeat(parameterCount)})`;
}

/** A lambda whose body reads the enclosing row through `slots`, which stand for the nodes in `captured`. */
interface Closure extends Lambda {
  readonly captured: readonly Node[];
  readonly slots: readonly Attribute[];
}

/** Planning must see and replace what a lambda uses of the enclosing row, but must not see its parameters. */
function close({ parameters, body }: Lambda): Closure {
  const captured: Node[] = [];
  const slots: Attribute[] = [];
  const closed = rewrite(body, (node) => {
    if (node.kind === 'literal' || (node.kind === 'compute' && !isOuterReference(node))) return undefined;
    if (node.kind === 'attribute' && parameters.some(({ id }) => id === node.attribute.id)) return node;
    captured.push(node);
    slots.push(attributeFor(node));
    return standIn(node, slots[slots.length - 1]);
  });
  return { parameters, body: closed, captured, slots };
}

/** The same for two lambdas that differ only in the names of their parameters. */
function closureIdentity({ parameters, slots, body }: Closure): string {
  const ids = [...parameters, ...slots].map(({ id }) => id);
  const byPosition = (node: Node): Node | undefined =>
    node.kind === 'attribute' ? reference({ ...node.attribute, id: ids.indexOf(node.attribute.id) }) : undefined;
  return identityOf(rewrite(body, byPosition));
}

function applier({ parameters, slots, body }: Closure, captured: readonly Vector[], batch: Batch): Apply {
  return (rowList, ...args) => {
    const rows = Int32Array.from(rowList);
    const inputs = batch
      .view(rows)
      .withColumns([
        ...slots.map(({ id }, i) => [id, captured[i].take(rows)] as const),
        ...parameters.map(({ id, type }, i) => [id, vectorOf(type, args[i])] as const),
      ]);
    return evaluate(body, inputs).toArray();
  };
}

export interface HigherOrder extends LambdaParameter {
  readonly args: readonly Node[];
  readonly lambdas: readonly Lambda[];
  /** Gets the values of each of `args` in all rows, and gives the result for each row. */
  readonly compute: (columns: Datum[][], ...lambdas: Apply[]) => Items;
}

export function higherOrderNode(site: CallSite, { type, nullable, args, lambdas, compute }: HigherOrder): Node {
  const closures = lambdas.map(close);
  const texts = lambdas.map(({ body, parameters }) => lambdaText(body.sql, parameters.length));
  return {
    kind: 'compute',
    type,
    nullable,
    sql: `${site.name}(${[...args.map((node) => node.sql), ...texts].join(', ')})`,
    variant: closures.map(closureIdentity).join(),
    volatile: closures.some(({ body }) => isVolatile(body)),
    opaque: closures.some(({ body }) => isOpaque(body)),
    children: [...args, ...closures.flatMap(({ captured }) => captured)],
    compute(children, batch) {
      const inputs = children.map((child) => evaluate(child, batch));
      const columns = inputs.splice(0, args.length).map((input) => input.toArray());
      const appliers = closures.map((closure) => applier(closure, inputs.splice(0, closure.slots.length), batch));
      return vectorOf(type, compute(columns, ...appliers));
    },
  };
}

/**
 * Calls a lambda for every item of every row, and gives each row's results. For each row, `lists` has one list of
 * equal length for each parameter, or null to skip the row. The item's index is offered as a last parameter.
 */
export function applyToItems(
  apply: Apply,
  lists: readonly (readonly Items[] | null)[],
  width: number,
): (Items | null)[] {
  const rows: number[] = [];
  const indexes: number[] = [];
  const args = Array.from({ length: width }, (): Datum[] => []);
  lists.forEach((ofRow, row) => {
    for (let index = 0; ofRow !== null && index < ofRow[0].length; index++) {
      rows.push(row);
      indexes.push(index);
      for (let i = 0; i < width; i++) args[i].push(ofRow[i][index]);
    }
  });
  const results = apply(rows, ...args, indexes);
  let end = 0;
  return lists.map((ofRow) => ofRow && results.slice(end, (end += ofRow[0].length)));
}
