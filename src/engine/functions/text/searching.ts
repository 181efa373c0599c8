/** Functions that look for one string in another. */
import { BOOLEAN, INTEGER, STRING } from '../../../core/data-type.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { callText, scalar, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { characterCount, offsetAfter, positionAt } from './code-points.js';
import { areAllBinary, bytesAsCharacters } from './text-or-bytes.js';

const firstByDefault = arg.optional(arg.integer, INTEGER, 1);

/** Every offset at which text that is not empty occurs, overlaps included. */
export function occurrences(text: string, wanted: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) offsets.push(at);
  return offsets;
}

function predicate(holds: (text: string, part: string) => boolean): FunctionDefinition {
  const ofText = scalar([arg.string, arg.string], BOOLEAN, holds);
  const holdsForBytes = (bytes: Uint8Array, part: Uint8Array): boolean =>
    holds(bytesAsCharacters(bytes), bytesAsCharacters(part));
  const ofBytes = scalar([arg.binary, arg.binary], BOOLEAN, holdsForBytes, { nullable: true });
  return (site) => (areAllBinary(site.args) ? ofBytes : ofText)(site);
}

const locate: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.string, arg.string, firstByDefault]);
  const compute = (wanted: string | null, text: string | null, start: number | null): number | null => {
    if (start === null) return 0;
    if (wanted === null || text === null) return null;
    if (start < 1 || wanted === '') return Number(start >= 1);
    return positionAt(text, text.indexOf(wanted, offsetAfter(text, start - 1)));
  };
  const nullable = children[0].nullable || children[1].nullable;
  return nullAwareNode({ type: INTEGER, sql: callText(site.name, children), children, nullable, compute });
};

function nthPosition(text: string, wanted: string, start: number, occurrence: number): number {
  if (occurrence <= 0) {
    const problem = `The occurrence in \`instr\` must be positive, not ${occurrence}.`;
    throw new SparkRuntimeException('INVALID_PARAMETER_VALUE.OCCURRENCE', problem);
  }
  if (start === 0 || wanted === '') return Number(wanted === '');
  const from = start > 0 ? start : characterCount(text) + start + 1;
  const positions = occurrences(text, wanted).map((offset) => positionAt(text, offset));
  const reached = start > 0 ? positions.filter((at) => at >= from) : positions.filter((at) => at <= from).reverse();
  return reached[occurrence - 1] ?? 0;
}

const instr = scalar([arg.string, arg.string], INTEGER, (text, wanted) => positionAt(text, text.indexOf(wanted)));
const instrFrom = scalar([arg.string, arg.string, firstByDefault, firstByDefault], INTEGER, nthPosition);

export const searchingFunctions: FunctionTable = {
  contains: predicate((text, part) => text.includes(part)),
  startswith: predicate((text, part) => text.startsWith(part)),
  endswith: predicate((text, part) => text.endsWith(part)),
  locate,
  position: locate,
  instr: (site) => (site.args.length === 2 ? instr : instrFrom)(site),
  find_in_set: scalar([arg.string, arg.string], INTEGER, (wanted, list) => list.split(',').indexOf(wanted) + 1),
  replace: scalar([arg.string, arg.string, arg.optional(arg.string, STRING, '')], STRING, (text, wanted, substitute) =>
    wanted === '' ? text : text.split(wanted).join(substitute),
  ),
};
