/** Functions that join, repeat, pad or reverse their arguments. */
import { arrayType, BINARY, STRING } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { ArrayIndexOutOfBoundsException, LimitExceededError } from '../../../core/errors.js';
import { unify } from '../casts/cast.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode, strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { scalar, siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { areAllBinary, joinParts, lengthOf, sliceOf, typeOfFirst, type TextOrBytes } from './text-or-bytes.js';

/** V8 holds no longer string. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

function repeat(text: string, times: number): string {
  if (text.length * times > MAX_STRING_LENGTH) throw new LimitExceededError("A string's length", MAX_STRING_LENGTH);
  return text.repeat(Math.max(times, 0));
}

/** Binary if all are, and otherwise strings. */
function asOneKind(site: CallSite, nodes: readonly Node[]): readonly Node[] {
  return areAllBinary(nodes) ? nodes : nodes.map((node) => arg.accept(site, node, arg.string));
}

const concat: FunctionDefinition = (site) => {
  const sql = siteText(site);
  const arrayCount = site.args.filter((node) => node.type.kind === 'array').length;
  if (arrayCount === 0) {
    const children = asOneKind(site, site.args);
    const compute = (...parts: TextOrBytes[]): Datum => joinParts(parts);
    return strictNode({ type: children[0]?.type ?? STRING, sql, children, compute });
  }
  if (arrayCount < site.args.length) {
    // What could not even be text is Spark's first complaint.
    for (const node of site.args) if (node.type.kind !== 'array') arg.accept(site, node, arg.string);
    throw mismatch('DATA_DIFF_TYPES', sql, `${typesOf(site.args)} cannot be joined`);
  }
  const { type, nodes } = unify(site.args, sql, site.settings);
  return strictNode({ type, sql, children: nodes, compute: (...arrays: Datum[][]) => arrays.flat() });
};

const concatWithSeparator: FunctionDefinition = (site) => {
  arg.checkCount(site, 1, Infinity);
  const part = arg.either(arg.string, arg.ofType(arrayType(STRING)));
  const children = site.args.map((node, position) => arg.accept(site, node, position === 0 ? arg.string : part));
  const hasArrays = children.some((child) => child.type.kind === 'array');
  const compute = (separator: string | null, ...parts: (string | string[] | null)[]): Datum =>
    separator === null ? null : (hasArrays ? parts.flat() : parts).filter((text) => text !== null).join(separator);
  return nullAwareNode({ type: STRING, sql: siteText(site), children, nullable: children[0].nullable, compute });
};

const pick: FunctionDefinition = (site) => {
  arg.checkCount(site, 2, Infinity);
  const children = [arg.accept(site, site.args[0], arg.integer), ...asOneKind(site, site.args.slice(1))];
  const compute = (position: number | null, ...choices: Datum[]): Datum => {
    if (position === null) return null;
    if (!site.settings.ansi || (position >= 1 && position <= choices.length)) return choices[position - 1] ?? null;
    const problem = `\`elt\` has ${choices.length} choices, and none at ${position}.`;
    throw new ArrayIndexOutOfBoundsException('INVALID_ARRAY_INDEX', problem);
  };
  return nullAwareNode({ type: children[1].type, sql: siteText(site), children, nullable: true, compute });
};

function filling(pad: TextOrBytes, length: number): TextOrBytes {
  if (pad.length === 0) return pad;
  if (typeof pad === 'string') return sliceOf(repeat(pad, Math.ceil(length / lengthOf(pad))), 0, length);
  return Uint8Array.from({ length }, (_, at) => pad[at % pad.length]);
}

function padding(side: 'start' | 'end'): FunctionDefinition {
  const compute = (value: TextOrBytes, length: number, pad: TextOrBytes): Datum => {
    const missing = length - lengthOf(value);
    if (missing <= 0) return sliceOf(value, 0, Math.max(length, 0));
    return joinParts(side === 'start' ? [filling(pad, missing), value] : [value, filling(pad, missing)]);
  };
  const ofText = scalar([arg.string, arg.integer, arg.optional(arg.string, STRING, ' ')], STRING, compute);
  const ofBytes = scalar(
    [arg.binary, arg.integer, arg.optional(arg.binary, BINARY, Uint8Array.of(0))],
    BINARY,
    compute,
  );
  return (site) => (areAllBinary(site.args.toSpliced(1, 1)) ? ofBytes : ofText)(site);
}

const reversible = arg.either<TextOrBytes | Datum[]>(arg.string, arg.binary, arg.ofKind('an array', 'array'));

export const concatenationFunctions: FunctionTable = {
  concat,
  '||': (site) => concat({ ...site, name: 'concat' }),
  concat_ws: concatWithSeparator,
  elt: pick,
  repeat: scalar([arg.string, arg.integer], STRING, repeat),
  space: scalar([arg.integer], STRING, (count) => repeat(' ', count)),
  lpad: padding('start'),
  rpad: padding('end'),
  reverse: scalar([reversible], typeOfFirst, (value) =>
    typeof value === 'string' ? Array.from(value).reverse().join('') : value.toReversed(),
  ),
};
