/** Functions that choose among their arguments, and evaluate each only for the rows that reach it. */
import type { DataType } from '../../core/data-type.js';
import { asNumbers, buildVector } from '../../core/vector-builder.js';
import { ConstantVector, NumberVector, type Vector } from '../../core/vector.js';
import type { Batch } from '../batch.js';
import { unify } from '../casts/cast.js';
import { evaluateWhere } from '../expressions/evaluate.js';
import { unexpectedInput } from '../expressions/mismatch.js';
import type { Node } from '../expressions/node.js';
import { asBooleans, bothValid } from '../../core/vector-builder.js';
import * as arg from './arguments.js';
import { callText, siteText, type CallSite, type FunctionTable } from './definition.js';

/** Hands out rows to the first branch that claims them. */
class Choice {
  /** 1 for each row that no branch has claimed. */
  open: Uint8Array;
  private readonly branches: { rows: Uint8Array; values: Vector }[] = [];

  constructor(
    private readonly type: DataType,
    private readonly batch: Batch,
  ) {
    this.open = new Uint8Array(batch.length).fill(1);
  }

  evaluateOpen(node: Node): Vector {
    return evaluateWhere(node, this.batch, () => this.open);
  }

  /** Claims the open rows where `mask` holds 1; `null` claims them all. */
  claim(mask: Uint8Array | null, values: Node | Vector): void {
    const rows = this.branches.length === 0 && mask ? mask : (bothValid(this.open, mask) as Uint8Array);
    const vector = 'kind' in values ? evaluateWhere(values, this.batch, () => rows) : values;
    this.branches.push({ rows, values: vector });
    const stillOpen = new Uint8Array(rows.length);
    if (mask) for (let row = 0, { open } = this; row < rows.length; row++) stillOpen[row] = open[row] ^ rows[row];
    this.open = stillOpen;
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
  return {
    kind: 'compute',
    type,
    sql,
    nullable: args.length % 2 === 0 || values.some((value) => value.nullable),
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
};
