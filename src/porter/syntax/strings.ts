/** String, bytes and f-string literals. */
import type { Expression, Replacement, TextPart } from './ast.js';
import { invalid, type TreeNode } from './tree.js';

type ReadExpressions = (nodes: readonly TreeNode[]) => Expression;

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

function unescape(text: string, node: TreeNode, isBytes: boolean): string {
  return text.replace(/\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g, (escape) => {
    const letter = escape[1];
    if (/[0-7]/.test(letter)) return String.fromCharCode(parseInt(escape.slice(1), 8));
    if (letter !== 'x' && (isBytes || !/[uU]/.test(letter))) return SIMPLE_ESCAPES[letter] ?? escape;
    const code = parseInt(escape.slice(2), 16);
    if (!(code <= 0x10ffff)) throw invalid(node, `the escape ${escape} is not valid`);
    return String.fromCodePoint(code);
  });
}

/** The text of `node` from `start` to `end`, with its replacement fields. */
function interleave(
  node: TreeNode,
  [start, end]: readonly [number, number],
  decode: (text: string) => string,
  read: ReadExpressions,
): TextPart[] {
  const parts: TextPart[] = [];
  let position = start;
  for (const field of node.children.filter((child) => child.type === 'FormatReplacement')) {
    parts.push(decode(node.text.slice(position, field.from - node.from)), ...replacement(field, read));
    position = field.to - node.from;
  }
  return [...parts, decode(node.text.slice(position, end))];
}

function replacement(field: TreeNode, read: ReadExpressions): TextPart[] {
  const part = (type: string): TreeNode | undefined => field.children.find((child) => child.type === type);
  const end = field.children.findIndex((child) => /^(?:Format(?:SelfDoc|Conversion|Spec)|\})$/.test(child.type));
  const specNode = part('FormatSpec');
  const result: Replacement = {
    value: read(field.children.slice(1, end)),
    conversion: part('FormatConversion')?.text[1],
    spec: specNode && interleave(specNode, [1, specNode.text.length], (text) => text, read),
  };
  if (!part('FormatSelfDoc')) return [result];
  const label = field.text.slice(1, field.children[end + 1].from - field.from);
  return [label, { ...result, conversion: result.conversion ?? (specNode ? undefined : 'r') }];
}

function literalParts(node: TreeNode, read: ReadExpressions): TextPart[] {
  const [opening, prefix, quote] = /^(\w*)('''|"""|'|")/.exec(node.text) as RegExpExecArray;
  const isClosed = node.text.length >= opening.length + quote.length && node.text.endsWith(quote);
  if (!isClosed) throw invalid(node, 'unterminated string literal');
  const isRaw = /r/i.test(prefix);
  if (!isRaw && /(?<!\\)\\N\{/.test(node.text)) return [{ value: { kind: 'unportable', reason: 'A \\N{...} escape' } }];
  const decode = (text: string): string => {
    const single = node.type === 'FormatString' ? text.replace(/([{}])\1/g, '$1') : text;
    return isRaw ? single : unescape(single, node, /b/i.test(prefix));
  };
  return interleave(node, [opening.length, node.text.length - quote.length], decode, read);
}

/** One literal, or several side by side. */
export function readString(node: TreeNode, read: ReadExpressions): Expression {
  const literals = node.type === 'ContinuedString' ? node.children : [node];
  const parts = literals.flatMap((literal) => literalParts(literal, read));
  if (parts.some((part) => typeof part !== 'string')) return { kind: 'template', parts };
  return { kind: /^r?b/i.test(node.text) ? 'bytes' : 'constant', value: parts.join('') };
}
