/** Functions that choose among their arguments, and evaluate each only for the rows that reach it. */
import { FLOAT, INTEGER, VOID } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { unify } from '../casts/cast.js';
import { trueMask } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { mismatch, typesOf, unexpectedInput } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { Choice } from './choice.js';
import { comparisonFunctions, extremeFinder } from './comparison.js';
import { callText, siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { logicFunctions } from './logic.js';

/** `site.args` holds conditions and values in turn, then an optional default. */
export function caseWhen(site: CallSite, sql: string): Node {
  const { args, settings } = site;
  const isCondition = (position: number): boolean => position % 2 === 0 && position < args.length - 1;
  const branches = args.filter((_, position) => !isCondition(position));
  const { type, nodes: values } = unify(branches, sql, settings);
  const wrong = args.find((node, position) => isCondition(position) && node.type.kind !== 'boolean');
  if (wrong) throw unexpectedInput(sql, wrong, 'BOOLEAN');
  // Spark knows that nothing after WHEN TRUE is reached, but does not look that far into an IF.
  const isAlways = (node: Node, position: number): boolean =>
    isCondition(position) && node.kind === 'literal' && node.value === true;
  const certain = site.name === 'when' ? args.findIndex(isAlways) : -1;
  const reachable = certain < 0 ? values : values.slice(0, certain / 2 + 1);
  return {
    kind: 'compute',
    type,
    sql,
    nullable: (certain < 0 && args.length % 2 === 0) || reachable.some((value) => value.nullable),
    children: args.map((node, position) => (isCondition(position) ? node : values[position >> 1])),
    compute(children, batch) {
      const choice = new Choice(type, batch);
      for (let position = 0; position + 1 < children.length; position += 2) {
        choice.claim(trueMask(choice.evaluateOpen(children[position])), children[position + 1]);
      }
      if (children.length % 2 === 1) choice.claim(null, children[children.length - 1]);
      return choice.result();
    },
  };
}

function coalesce(site: CallSite, sql: string): Node {
  const { type, nodes } = unify(site.args, sql, site.settings);
  return {
    kind: 'compute',
    type,
    sql,
    nullable: nodes.every((node) => node.nullable),
    children: nodes,
    compute(children, batch) {
      const choice = new Choice(type, batch);
      for (const child of children) {
        const values = choice.evaluateOpen(child);
        choice.claim(values.validity(), values);
      }
      return choice.result();
    },
  };
}

function caseText(args: readonly Node[]): string {
  const keyword = (position: number): string => {
    if (position % 2 === 1) return 'THEN';
    return position === args.length - 1 ? 'ELSE' : 'WHEN';
  };
  return `${args.reduce((text, node, position) => `${text} ${keyword(position)} ${node.sql}`, 'CASE')} END`;
}

const NULL = literalNode(VOID, null);
const ZERO = literalNode(INTEGER, 0);

function choose(site: CallSite, ...args: Node[]): Node {
  return caseWhen({ ...site, args }, siteText(site));
}

function nullIfEqual(site: CallSite, value: Node, other: Node): Node {
  return choose(site, comparisonFunctions['=']({ ...site, args: [value, other] }), NULL, value);
}

/** `decode(value, search, result, ..., default)`, where null matches null. */
export function decodeByCases(site: CallSite): Node {
  const [value, ...cases] = site.args;
  const isSearch = (position: number): boolean => position % 2 === 0 && position < cases.length - 1;
  const matches = (search: Node): Node => comparisonFunctions['<=>']({ ...site, args: [value, search] });
  return choose(site, ...cases.map((node, position) => (isSearch(position) ? matches(node) : node)));
}

const firstOfTwo: FunctionDefinition = (site) => {
  arg.checkCount(site, 2);
  return coalesce(site, siteText(site));
};

/** `greatest` for a direction of 1, and `least` for -1. */
function rowExtreme(direction: 1 | -1): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 2, Infinity);
    const sql = siteText(site);
    const kinds = new Set(site.args.map((node) => node.type.kind).filter((kind) => kind !== 'void'));
    if (kinds.has('string') && kinds.size > 1) {
      throw mismatch('DATA_DIFF_TYPES', sql, `${typesOf(site.args)} have no common type`);
    }
    const { type, nodes } = unify(site.args, sql, site.settings);
    const extreme = extremeFinder(type, direction, sql);
    const compute = (...values: Datum[]): Datum => extreme(values);
    return nullAwareNode({ type, sql, children: nodes, nullable: nodes.every((node) => node.nullable), compute });
  };
}

export const conditionalFunctions: FunctionTable = {
  when(site) {
    arg.checkCount(site, 2, Infinity);
    return caseWhen(site, caseText(site.args));
  },
  if(site) {
    arg.checkCount(site, 3);
    const sql = `(${callText('IF', site.args)})`;
    return caseWhen({ ...site, args: site.args.with(0, arg.accept(site, site.args[0], arg.exactBoolean, sql)) }, sql);
  },
  coalesce(site) {
    arg.checkCount(site, 1, Infinity);
    return coalesce(site, siteText(site));
  },
  nvl: firstOfTwo,
  ifnull: firstOfTwo,
  nvl2(site) {
    const [tested, ...values] = arg.check(site, [arg.any, arg.any, arg.any]);
    return choose(site, logicFunctions.isnotnull({ ...site, args: [tested] }), ...values);
  },
  nullif(site) {
    const [value, other] = arg.check(site, [arg.any, arg.any]);
    return nullIfEqual(site, value, other);
  },
  nullifzero: (site) => nullIfEqual(site, arg.check(site, [arg.any])[0], ZERO),
  zeroifnull(site) {
    const args = [...arg.check(site, [arg.any]), ZERO];
    return { ...coalesce({ ...site, args }, siteText(site)), nullable: false };
  },
  nanvl(site) {
    const floating = arg.either(arg.double, arg.ofType(FLOAT));
    const [value, substitute] = arg.check(site, [floating, floating]);
    const isNaN = logicFunctions.isnan({ ...site, args: [value] });
    return choose(site, isNaN, site.args[1].type.kind === 'void' ? NULL : substitute, value);
  },
  greatest: rowExtreme(1),
  least: rowExtreme(-1),
};
