/** XPath 1.0's four kinds of value, with its conversions, operators and functions. */
import { textOf, type XmlNode } from './document.js';

/** A set of nodes is in document order. */
export type XPathValue = readonly XmlNode[] | string | number | boolean;

export interface Focus {
  readonly node: XmlNode;
  readonly position: number;
  readonly size: number;
}

export type Evaluator = (focus: Focus) => XPathValue;

export function asText(value: XPathValue): string {
  if (typeof value !== 'object') return String(value);
  return value.length === 0 ? '' : textOf(value[0]);
}

export function asNumber(value: XPathValue): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = asText(value).trim();
  return /^-?(?:\d+(?:\.\d*)?|\.\d+)$/.test(text) ? Number(text) : NaN;
}

export function asBoolean(value: XPathValue): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}

export type Operation = (left: XPathValue, right: XPathValue) => XPathValue;

/** A comparison with a set of nodes holds if it does for any of them. */
function comparison(holds: (left: XPathValue, right: XPathValue) => boolean): Operation {
  const choices = (value: XPathValue, other: XPathValue): XPathValue[] => {
    if (typeof value !== 'object') return [value];
    return typeof other === 'boolean' ? [asBoolean(value)] : value.map(textOf);
  };
  return (left, right) => choices(left, right).some((a) => choices(right, left).some((b) => holds(a, b)));
}

function areEqual(left: XPathValue, right: XPathValue): boolean {
  if (typeof left === 'boolean' || typeof right === 'boolean') return asBoolean(left) === asBoolean(right);
  return typeof left === 'number' || typeof right === 'number' ? asNumber(left) === asNumber(right) : left === right;
}

/** From the loosest to the tightest. */
export const OPERATORS: readonly Readonly<Record<string, Operation>>[] = [
  { or: (a, b) => asBoolean(a) || asBoolean(b) },
  { and: (a, b) => asBoolean(a) && asBoolean(b) },
  { '=': comparison(areEqual), '!=': comparison((a, b) => !areEqual(a, b)) },
  {
    '<': comparison((a, b) => asNumber(a) < asNumber(b)),
    '<=': comparison((a, b) => asNumber(a) <= asNumber(b)),
    '>': comparison((a, b) => asNumber(a) > asNumber(b)),
    '>=': comparison((a, b) => asNumber(a) >= asNumber(b)),
  },
  { '+': (a, b) => asNumber(a) + asNumber(b), '-': (a, b) => asNumber(a) - asNumber(b) },
  {
    '*': (a, b) => asNumber(a) * asNumber(b),
    div: (a, b) => asNumber(a) / asNumber(b),
    mod: (a, b) => asNumber(a) % asNumber(b),
  },
];

/** `parameters` has a letter for each argument: `s` for a set of nodes, `v` for any value. */
interface XPathFunction {
  readonly parameters: RegExp;
  /** With no arguments, `args` holds the context node. */
  apply(args: readonly XPathValue[], focus: Focus): XPathValue;
}

function ofTexts(parameters: RegExp, compute: (...texts: string[]) => XPathValue): XPathFunction {
  return { parameters, apply: (args) => compute(...args.map(asText)) };
}

function ofNodes(parameters: RegExp, compute: (nodes: readonly XmlNode[]) => XPathValue): XPathFunction {
  return { parameters, apply: ([nodes]) => compute(nodes as XmlNode[]) };
}

function ofNumber(compute: (value: number) => number): XPathFunction {
  return { parameters: /^.$/, apply: ([value]) => compute(asNumber(value)) };
}

export const FUNCTIONS: Readonly<Record<string, XPathFunction>> = {
  position: { parameters: /^$/, apply: (_, focus) => focus.position },
  last: { parameters: /^$/, apply: (_, focus) => focus.size },
  true: { parameters: /^$/, apply: () => true },
  false: { parameters: /^$/, apply: () => false },
  boolean: { parameters: /^.$/, apply: ([value]) => asBoolean(value) },
  not: { parameters: /^.$/, apply: ([value]) => !asBoolean(value) },
  number: { parameters: /^.?$/, apply: ([value]) => asNumber(value) },
  floor: ofNumber(Math.floor),
  ceiling: ofNumber(Math.ceil),
  round: ofNumber(Math.round),
  count: ofNodes(/^s$/, (nodes) => nodes.length),
  sum: ofNodes(/^s$/, (nodes) => nodes.reduce((total, node) => total + asNumber([node]), 0)),
  name: ofNodes(/^s?$/, (nodes) => nodes.at(0)?.name ?? ''),
  'local-name': ofNodes(/^s?$/, (nodes) => nodes.at(0)?.name.replace(/^[^:]*:/, '') ?? ''),
  string: ofTexts(/^.?$/, (text) => text),
  'string-length': ofTexts(/^.?$/, (text) => text.length),
  'normalize-space': ofTexts(/^.?$/, (text) => text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '')),
  concat: ofTexts(/^..+$/, (...texts) => texts.join('')),
  contains: ofTexts(/^..$/, (text, part) => text.includes(part)),
  'starts-with': ofTexts(/^..$/, (text, part) => text.startsWith(part)),
  'substring-before': ofTexts(/^..$/, (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
  'substring-after': ofTexts(/^..$/, (text, part) =>
    text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '',
  ),
};
