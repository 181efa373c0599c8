/** Functions that build arrays and structs. */
import { arrayType, structType, type Field } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import { constantValue } from '../../expressions/evaluate.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode, strictNode } from '../../expressions/row-wise.js';
import { isFoldable } from '../../expressions/tree.js';
import * as arg from '../arguments.js';
import { extractedFieldName } from '../basic/extraction.js';
import { unify } from '../casts/cast.js';
import { siteText, type CallSite, type FunctionTable } from '../definition.js';
import { array, arrayTypeOf, smallInteger, type Items } from './arguments.js';
import { lengthCheck } from './size-limit.js';

const listOf = (...items: Datum[]): Datum => items;

/** The name that an argument gives to the field made of it. */
function ownName(node: Node): string | undefined {
  return node.kind === 'attribute' || node.aliased ? node.name : extractedFieldName(node);
}

/** `struct` takes no name from a map's key, or from the field of an array of structs. */
function nameInStruct(node: Node): string | undefined {
  if (node.kind === 'attribute' || (node.aliased && !node.isAliasImplied)) return node.name;
  const field = node.children[0]?.type.kind === 'struct' ? extractedFieldName(node) : undefined;
  // The text ends with the name in the case in which it was written.
  return field && node.sql.slice(-field.length);
}

function structOf(site: CallSite, names: readonly string[], children: readonly Node[]): Node {
  const fields = children.map(({ type, nullable, metadata }, i): Field => ({
    name: names[i],
    type,
    nullable,
    metadata,
  }));
  return nullAwareNode({ type: structType(fields), sql: siteText(site), children, nullable: false, compute: listOf });
}

/** Arguments that come in pairs, as the first of each and the second of each. */
export function splitPairs(site: CallSite): [Node[], Node[]] {
  const { args, name } = site;
  if (args.length % 2 === 0) return [args.filter((_, i) => i % 2 === 0), args.filter((_, i) => i % 2 === 1)];
  throw new AnalysisException(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `\`${name}\` takes pairs but got ${args.length} arguments.`,
  );
}

function fieldName(site: CallSite, node: Node): string {
  if (node.type.kind !== 'string' || !isFoldable(node)) {
    const reason = `the name "${node.sql}" is not a constant string`;
    throw mismatch('CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING', siteText(site), reason);
  }
  const name = constantValue(node) as string | null;
  if (name === null) throw mismatch('UNEXPECTED_NULL', siteText(site), 'a name must not be null');
  return name;
}

/** Row by row up to the longest, with nulls for the shorter. */
export function zipItems(...arrays: Items[]): Datum[][] {
  const length = Math.max(0, ...arrays.map((items) => items.length));
  return Array.from({ length }, (_, i) => arrays.map((items) => items[i] ?? null));
}

export const constructorFunctions: FunctionTable = {
  array(site) {
    const sql = siteText(site);
    const { type: element, nodes: children } = unify(site.args, sql, site.settings);
    const type = arrayType(
      element,
      children.some((node) => node.nullable),
    );
    return nullAwareNode({ type, sql, call: 'array', children, nullable: false, compute: listOf });
  },
  struct: (site) =>
    structOf(
      site,
      site.args.map((node, i) => nameInStruct(node) ?? `col${i + 1}`),
      site.args,
    ),
  named_struct(site) {
    const [names, values] = splitPairs(site);
    return structOf(
      site,
      names.map((node) => fieldName(site, node)),
      values,
    );
  },
  arrays_zip(site) {
    const children = site.args.map((node) => arg.accept(site, node, array));
    const fields = children.map((node, i) => ({
      name: ownName(site.args[i]) ?? String(i),
      type: arrayTypeOf(node).element,
      nullable: true,
    }));
    return strictNode({ type: arrayType(structType(fields), false), sql: siteText(site), children, compute: zipItems });
  },
  array_repeat(site) {
    const [item, count] = arg.check(site, [arg.any, smallInteger]);
    return nullAwareNode({
      type: arrayType(item.type, item.nullable),
      sql: siteText(site),
      children: [item, count],
      nullable: count.nullable,
      kernel: lengthCheck('PARAMETER', (_: Datum, times: number | null) => times ?? 0),
      compute: (value: Datum, times: number | null) =>
        times === null ? null : new Array<Datum>(Math.max(times, 0)).fill(value),
    });
  },
};
