/** Functions that stand for SQL syntax. A name with a space in it cannot be called as a function. */
import * as types from '../../core/data-type.js';
import type { DataType } from '../../core/data-type.js';
import { explicitCast } from './casts/cast.js';
import { evaluate } from '../expressions/evaluate.js';
import { attributeFor, reference, type Node } from '../expressions/node.js';
import * as arg from './arguments.js';
import { callText, siteText, type FunctionDefinition, type FunctionTable } from './definition.js';
import { negate } from './basic/logic.js';
import { nullAwareNode } from '../expressions/row-wise.js';
import { callFunction } from './call-function.js';

/** The value is computed once, so `rand() BETWEEN a AND b` draws one number. */
const between: FunctionDefinition = (site) => {
  arg.checkCount(site, 3);
  const test = (value: Node, [, lower, upper]: readonly Node[]): Node => {
    const bounds = [
      callFunction('>=', [value, lower], site.settings),
      callFunction('<=', [value, upper], site.settings),
    ];
    return callFunction('and', bounds, site.settings);
  };
  // As plain comparisons, its bounds can reach a scan.
  if (['attribute', 'literal'].includes(site.args[0].kind))
    return { ...test(site.args[0], site.args), sql: siteText(site) };
  const computed = attributeFor(site.args[0]);
  return {
    kind: 'compute',
    type: types.BOOLEAN,
    nullable: test(site.args[0], site.args).nullable,
    sql: siteText(site),
    children: site.args,
    compute(children, batch) {
      const widened = batch.withColumns([[computed.id, evaluate(children[0], batch)]]);
      return evaluate(test(reference(computed), children), widened);
    },
  };
};

/** `LIKE ANY` and its kin. `decisive` is the outcome of one pattern that settles the answer. */
function likeMany(decisive: boolean, isNegated: boolean): FunctionDefinition {
  return ({ name, args: [value, ...patterns], settings }) => {
    const tests = patterns.map((pattern) => callFunction('like', [value, pattern], settings));
    return nullAwareNode({
      type: types.BOOLEAN,
      nullable: true,
      sql: callText(name.replaceAll(' ', ''), [value]),
      children: isNegated ? tests.map(negate) : tests,
      compute(...results: (boolean | null)[]) {
        if (results.includes(decisive)) return decisive;
        return results.includes(null) ? null : !decisive;
      },
    });
  };
}

/** `int(x)` is `CAST(x AS INT)`, but keeps the name of `x`. */
function castTo(type: DataType): FunctionDefinition {
  return (site) => {
    const [child] = arg.check(site, [arg.any]);
    return { ...explicitCast(child, type, site.settings), sql: child.sql };
  };
}

export const syntaxFunctions: FunctionTable = {
  between,
  'like any': likeMany(true, false),
  'like all': likeMany(false, false),
  'not like any': likeMany(true, true),
  'not like all': likeMany(false, true),
  bigint: castTo(types.LONG),
  binary: castTo(types.BINARY),
  boolean: castTo(types.BOOLEAN),
  date: castTo(types.DATE),
  decimal: castTo(types.decimalType(10, 0)),
  double: castTo(types.DOUBLE),
  float: castTo(types.FLOAT),
  int: castTo(types.INTEGER),
  smallint: castTo(types.SHORT),
  string: castTo(types.STRING),
  timestamp: castTo(types.TIMESTAMP),
  tinyint: castTo(types.BYTE),
};
