/** Functions that apply a lambda to the items of arrays. */
import { arrayType, asNullable, BOOLEAN, INTEGER } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { sameType, sqlTypeName } from '../../../core/type-names.js';
import { unexpectedInput } from '../../expressions/mismatch.js';
import { newAttribute, reference, type Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { arrayTypeOf, type Items } from './arguments.js';
import { applyToItems, bindLambda, firstLambda, higherOrderNode, LAMBDA_VARIABLE, leadingArguments } from './lambda.js';
import type { Apply, Lambda, LambdaParameter } from './lambda.js';

type Arrays = readonly (Items | null)[];

const INDEX: LambdaParameter = { type: INTEGER, nullable: false };
const typedArray = arg.ofKind('an array', 'array');

/** The first `count` arguments, which must be arrays. One lambda follows them. */
export function leadingArrays(site: CallSite, count: number): Node[] {
  arg.checkCount(site, count + 1);
  return leadingArguments(site, count).map((node) => arg.accept(site, node, typedArray));
}

export function itemOf(array: Node): LambdaParameter {
  const { element, containsNull } = arrayTypeOf(array);
  return { type: element, nullable: containsNull };
}

export function asPredicate(site: CallSite, lambda: Lambda): Lambda {
  return { ...lambda, body: arg.accept(site, lambda.body, arg.exactBoolean) };
}

function applyToArrays(apply: Apply, arrays: Items): Arrays {
  return applyToItems(
    apply,
    (arrays as Arrays).map((items) => items && [items]),
    1,
  );
}

const transform: FunctionDefinition = (site) => {
  const args = leadingArrays(site, 1);
  const lambda = firstLambda(site, [itemOf(args[0]), INDEX], 1);
  return higherOrderNode(site, {
    type: arrayType(lambda.body.type, lambda.body.nullable),
    nullable: args[0].nullable,
    args,
    lambdas: [lambda],
    compute: ([arrays], apply) => applyToArrays(apply, arrays),
  });
};

const filter: FunctionDefinition = (site) => {
  const args = leadingArrays(site, 1);
  return higherOrderNode(site, {
    type: args[0].type,
    nullable: args[0].nullable,
    args,
    lambdas: [asPredicate(site, firstLambda(site, [itemOf(args[0]), INDEX], 1))],
    compute: ([arrays], apply) =>
      applyToArrays(apply, arrays).map((keeps, row) => keeps && (arrays[row] as Items).filter((_, i) => keeps[i])),
  });
};

const zipWith: FunctionDefinition = (site) => {
  const args = leadingArrays(site, 2);
  const lambda = firstLambda(
    site,
    args.map((node) => ({ ...itemOf(node), nullable: true })),
  );
  const padded = (items: Items, other: Items): Items => items.concat(other.slice(items.length).fill(null));
  const aligned = (left: Items | null, right: Items | null): Items[] | null =>
    left && right && [padded(left, right), padded(right, left)];
  return higherOrderNode(site, {
    type: arrayType(lambda.body.type, lambda.body.nullable),
    nullable: args.some((node) => node.nullable),
    args,
    lambdas: [lambda],
    compute: ([lefts, rights], apply) =>
      applyToItems(
        apply,
        (lefts as Arrays).map((left, row) => aligned(left, (rights as Arrays)[row])),
        2,
      ),
  });
};

function presentRows(arrays: Arrays): number[] {
  return [...arrays.keys()].filter((row) => arrays[row] !== null);
}

/** Visits the first items of all arrays, then the second, and so on. `visit` gives the rows that go on. */
function walkInStep(arrays: Arrays, visit: (rows: number[], items: Items) => number[]): void {
  let rows = presentRows(arrays);
  for (let index = 0; (rows = rows.filter((row) => index < (arrays[row] as Items).length)).length > 0; index++) {
    rows = visit(
      rows,
      rows.map((row) => (arrays[row] as Items)[index]),
    );
  }
}

/** `exists` and `forall`. As in Spark, the items after a `decisive` answer are not looked at, and so cannot fail. */
function quantifier(decisive: boolean): FunctionDefinition {
  return (site) => {
    const args = leadingArrays(site, 1);
    const lambda = asPredicate(site, firstLambda(site, [itemOf(args[0])]));
    const compute = ([arrays]: Datum[][], apply: Apply): Items => {
      const answers: Datum[] = arrays.map((items) => (items === null ? null : !decisive));
      walkInStep(arrays as Arrays, (rows, items) => {
        apply(rows, items).forEach((answer, i) => answer !== !decisive && (answers[rows[i]] = answer));
        return rows.filter((row) => answers[row] !== decisive);
      });
      return answers;
    };
    return higherOrderNode(site, {
      type: BOOLEAN,
      nullable: args[0].nullable || lambda.body.nullable,
      args,
      lambdas: [lambda],
      compute,
    });
  };
}

function identityLambda(parameter: LambdaParameter): Lambda {
  const attribute = newAttribute({ ...parameter, name: LAMBDA_VARIABLE });
  return { parameters: [attribute], body: reference(attribute) };
}

const aggregate: FunctionDefinition = (site) => {
  arg.checkCount(site, 3, 4);
  const [list, initial] = leadingArguments(site, 2);
  const args = [arg.accept(site, list, typedArray), initial];
  const state = { type: asNullable(initial.type), nullable: true };
  const merge = firstLambda(site, [state, itemOf(list)]);
  if (!sameType(merge.body.type, state.type) && merge.body.type.kind !== 'void') {
    throw unexpectedInput(siteText(site), merge.body, `the initial value's ${sqlTypeName(state.type)}`);
  }
  const finish = site.lambdas.length > 1 ? bindLambda(site.lambdas[1], [state]) : identityLambda(state);
  const compute = ([arrays, states]: Datum[][], applyMerge: Apply, applyFinish: Apply): Items => {
    const statesOf = (rows: number[]): Items => rows.map((row) => states[row]);
    walkInStep(arrays as Arrays, (rows, items) => {
      applyMerge(rows, statesOf(rows), items).forEach((merged, i) => (states[rows[i]] = merged));
      return rows;
    });
    const rows = presentRows(arrays as Arrays);
    const finished = applyFinish(rows, statesOf(rows));
    let next = 0;
    return arrays.map((items) => (items === null ? null : finished[next++]));
  };
  const nullable = list.nullable || finish.body.nullable;
  return higherOrderNode(site, { type: finish.body.type, nullable, args, lambdas: [merge, finish], compute });
};

export const arrayLambdaFunctions: FunctionTable = {
  transform,
  filter,
  zip_with: zipWith,
  exists: quantifier(true),
  forall: quantifier(false),
  aggregate,
  reduce: aggregate,
};
