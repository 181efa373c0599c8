/** Three-valued logic, and tests for null and NaN. */
import { BOOLEAN, FLOAT } from '../../../core/data-type.js';
import { asBooleans, asNumbers, bothValid } from '../../../core/vector-builder.js';
import { BooleanVector, type Vector } from '../../../core/vector.js';
import { evaluate, evaluateWhere } from '../../expressions/evaluate.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { coerce } from '../casts/cast.js';
import { siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { unifyOperands } from '../operands.js';

function flipped(mask: Uint8Array): Uint8Array {
  const result = new Uint8Array(mask.length);
  for (let row = 0; row < mask.length; row++) result[row] = mask[row] ^ 1;
  return result;
}

function predicate(call: string, sql: string, child: Node, nullable: boolean, test: (input: Vector) => Vector): Node {
  const children = [child];
  return {
    kind: 'compute',
    type: BOOLEAN,
    sql,
    call,
    nullable,
    children,
    compute: ([node], batch) => test(evaluate(node, batch)),
  };
}

export function negate(child: Node): Node {
  return predicate('not', `(NOT ${child.sql})`, child, child.nullable, (input) => {
    const { values, valid } = asBooleans(input);
    return new BooleanVector(flipped(values), valid);
  });
}

/** 1 where the vector is `value` and not null. */
function maskOf({ values, valid }: BooleanVector, value: 0 | 1): Uint8Array {
  const mask = value === 1 ? values.slice() : flipped(values);
  if (valid) for (let row = 0; row < mask.length; row++) mask[row] &= valid[row];
  return mask;
}

/** `decisive` is the value that settles the answer on its own: 0 for AND, 1 for OR. */
function connectiveNode(word: string, decisive: 0 | 1, children: readonly Node[]): Node {
  return {
    kind: 'compute',
    type: BOOLEAN,
    sql: `(${children[0].sql} ${word} ${children[1].sql})`,
    call: word.toLowerCase(),
    nullable: children.some((node) => node.nullable),
    children,
    compute([leftNode, rightNode], batch) {
      const left = asBooleans(evaluate(leftNode, batch));
      const settled = maskOf(left, decisive);
      const right = asBooleans(evaluateWhere(rightNode, batch, () => flipped(settled)));
      const settledByRight = maskOf(right, decisive);
      for (let row = 0; row < settled.length; row++) settled[row] |= settledByRight[row];
      const valid = bothValid(left.valid, right.valid)?.slice() ?? null;
      if (valid) for (let row = 0; row < valid.length; row++) valid[row] |= settled[row];
      return new BooleanVector(decisive === 1 ? settled : flipped(settled), valid);
    },
  };
}

export function allOf(conditions: readonly Node[]): Node {
  return conditions.reduce((left, right) => connectiveNode('AND', 0, [left, right]));
}

export function anyOf(conditions: readonly Node[]): Node {
  return conditions.reduce((left, right) => connectiveNode('OR', 1, [left, right]));
}

function connective(word: string, join: (conditions: readonly Node[]) => Node): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 2);
    const sql = `(${site.args[0].sql} ${word} ${site.args[1].sql})`;
    const { nodes } = unifyOperands(site.args, sql, site.settings, (type) => type.kind === 'boolean');
    return join(nodes.map((node) => coerce(node, BOOLEAN, site.settings)));
  };
}

export function nullTest(child: Node, wantsNull: boolean): Node {
  const [call, words] = wantsNull ? ['isnull', 'IS NULL'] : ['isnotnull', 'IS NOT NULL'];
  return predicate(call, `(${child.sql} ${words})`, child, false, (input) => {
    const valid = input.validity();
    if (!valid) return new BooleanVector(new Uint8Array(input.length).fill(wantsNull ? 0 : 1));
    return new BooleanVector(wantsNull ? flipped(valid) : valid);
  });
}

function nanMask(input: Vector): Vector {
  const mask = new Uint8Array(input.length);
  const { values, valid } = asNumbers(input) ?? { values: [], valid: null };
  for (let row = 0; row < values.length; row++) if (values[row] !== values[row]) mask[row] = valid?.[row] ?? 1;
  return new BooleanVector(mask);
}

const not: FunctionDefinition = (site) => negate(arg.check(site, [arg.boolean])[0]);

export const logicFunctions: FunctionTable = {
  and: connective('AND', allOf),
  or: connective('OR', anyOf),
  not,
  '!': not,
  isnull: (site) => nullTest(arg.check(site, [arg.any])[0], true),
  isnotnull: (site) => nullTest(arg.check(site, [arg.any])[0], false),
  isnan: (site) =>
    predicate('isnan', siteText(site), arg.check(site, [arg.either(arg.double, arg.ofType(FLOAT))])[0], false, nanMask),
};
