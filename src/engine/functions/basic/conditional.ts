/** Functions that choose among their arguments, and evaluate each only for the rows that reach it. */
import { FLOAT, INTEGER, VOID, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { asBooleans, asNumbers, bothValid, buildVector } from '../../../core/vector-builder.js';
import { ConstantVector, NumberVector, type Vector } from '../../../core/vector.js';
import type { Batch } from '../../batch.js';
import { unify } from '../../casts/cast.js';
import { evaluateWhere } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { mismatch, typesOf, unexpectedInput } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import { comparatorFor } from '../../ordering/compare.js';
import * as arg from '../arguments.js';
import { checkOrderable, comparisonFunctions } from './comparison.js';
import { callText, siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { logicFunctions } from './logic.js';

/** Hands out rows to the first branch that claims them. */
class Choice {
  private readonly branches: { rows: Uint8Array; values: Vector }[] = [];
  private unclaimed: Uint8Array | undefined;
  private branchesCounted = 0;

  constructor(
    private readonly type: DataType,
    private readonly batch: Batch,
  ) {}

  evaluateOpen(node: Node): Vector {
    return evaluateWhere(node, this.batch, () => this.openRows());
  }

  /** Claims the open rows where `mask` holds 1; `null` claims them all. */
  claim(mask: Uint8Array | null, values: Node | Vector): void {
    const rows = this.branches.length === 0 && mask ? mask : (bothValid(this.openRows(), mask) as Uint8Array);
    const vector = 'kind' in values ? evaluateWhere(values, this.batch, () => rows) : values;
    this.branches.push({ rows, values: vector });
  }

  /** 1 for each row that no branch has claimed. A lone branch never asks. */
  private openRows(): Uint8Array {
    this.unclaimed ??= new Uint8Array(this.batch.length).fill(1);
    for (const { rows } of this.branches.slice(this.branchesCounted)) {
      const open: Uint8Array = this.unclaimed.slice();
      for (let row = 0; row < open.length; row++) open[row] ^= rows[row];
      this.unclaimed = open;
    }
    this.branchesCounted = this.branches.length;
    return this.unclaimed;
  }

  result(): Vector {
    const { type, batch } = this;
    const branches = this.branches.filter(
      ({ rows, values }) => !(values instanceof ConstantVector && values.value === null) && rows.includes(1),
    );
    const numbers = branches.map(({ values }) => asNumbers(values));
    if (branches.length === 0) return new ConstantVector(type, null, batch.length);
    if (!numbers.every((vector) => vector !== undefined)) {
      return buildVector(type, batch.length, (row) => branches.find(({ rows }) => rows[row])?.values.get(row) ?? null);
    }
    const masks = branches.map(({ rows }, i) => bothValid(rows, numbers[i].valid) as Uint8Array);
    const values = branches.length > 1 ? numbers[0].values.slice() : numbers[0].values;
    const valid = branches.length > 1 ? masks[0].slice() : masks[0];
    for (let branch = 1; branch < branches.length; branch++)
      overlay(values, valid, numbers[branch].values, masks[branch]);
    return new NumberVector(type, values, valid.includes(0) ? valid : null);
  }
}

function overlay(values: Float64Array, valid: Uint8Array, source: Float64Array, mask: Uint8Array): void {
  for (let row = 0; row < mask.length; row++) {
    if (mask[row] === 0) continue;
    values[row] = source[row];
    valid[row] = 1;
  }
}

/** `site.args` holds conditions and values in turn, then an optional default. */
export function caseWhen(site: CallSite, sql: string): Node {
  const { args, settings } = site;
  const isCondition = (position: number): boolean => position % 2 === 0 && position < args.length - 1;
  const wrong = args.find((node, position) => isCondition(position) && node.type.kind !== 'boolean');
  if (wrong) throw unexpectedInput(sql, wrong, 'BOOLEAN');
  const branches = args.filter((_, position) => !isCondition(position));
  const { type, nodes: values } = unify(branches, sql, settings);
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
        const { values: isTrue, valid } = asBooleans(choice.evaluateOpen(children[position]));
        choice.claim(bothValid(isTrue, valid), children[position + 1]);
      }
      if (children.length % 2 === 1) choice.claim(null, children[children.length - 1]);
      return choice.result();
    },
  };
}

export function coalesce(site: CallSite, sql: string): Node {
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
  const keyword = (position: number): string =>
    position % 2 === 1 ? 'THEN' : position === args.length - 1 ? 'ELSE' : 'WHEN';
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
    checkOrderable(type, sql);
    const compare = comparatorFor(type);
    const better = (best: Datum, value: Datum): Datum =>
      value !== null && (best === null || compare(value, best) * direction > 0) ? value : best;
    const compute = (...values: Datum[]): Datum => values.reduce(better);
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
    return caseWhen({ ...site, args: site.args.with(0, arg.accept(site, site.args[0], arg.boolean, sql)) }, sql);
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
