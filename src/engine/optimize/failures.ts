/** Which expressions can raise an error, and so must not be moved to where they meet more rows. */
import { isFloating, isIntegral, isNumeric } from '../../core/data-type.js';
import { PythonError } from '../../core/errors.js';
import { constantValue } from '../expressions/evaluate.js';
import type { Node } from '../expressions/node.js';
import { containing, isFoldable, memoized } from '../expressions/tree.js';
import { neverFails } from '../functions/casts/cast-rules.js';

const NEVER_FAIL = new Set([
  ...['=', '<=>', '<', '<=', '>', '>=', 'in', 'between', 'and', 'or', 'not', 'isnull', 'isnotnull', 'isnan'],
  ...['when', 'if', 'coalesce', 'nullif', 'greatest', 'least', 'field', 'outer reference'],
  ...['upper', 'lower', 'length', 'substring', 'trim', 'concat', 'contains', 'startswith', 'endswith'],
  ...['year', 'quarter', 'month', 'day', 'hour', 'minute', 'count', 'min', 'max', 'first', 'last'],
]);

/** A constant that fails does so for any row, so it is tried once. */
function failsAsConstant(node: Node): boolean {
  try {
    constantValue(node);
    return false;
  } catch (error) {
    if (error instanceof PythonError) return true;
    throw error;
  }
}

function failsItself({ kind, call = '', type, children, variant }: Node): boolean {
  if (kind === 'attribute' || kind === 'window' || NEVER_FAIL.has(call)) return false;
  if (call === 'like') return !isFoldable(children[1]);
  if (call === '%' || call === '/') {
    // The divisor is the first child, as it is evaluated first.
    const divisor = isFoldable(children[0]) && !mayFail(children[0]) ? Number(constantValue(children[0])) : 0;
    return !(divisor >= 1 && (isFloating(type) || (call === '%' && isIntegral(type))));
  }
  if (call !== 'cast') return !(isFloating(type) && ['+', '-', '*'].includes(call));
  const from = children[0].type;
  return variant === 'ansi' && !neverFails(from, type) && !(isNumeric(from) && isFloating(type));
}

/** True unless the expression is known never to. */
export const mayFail: (node: Node) => boolean = memoized((node) =>
  isFoldable(node)
    ? node.kind !== 'literal' && failsAsConstant(node)
    : failsItself(node) || node.children.some(mayFail),
);

/** Like `mayFail`, but for the errors that people write filters against: an overflow does not count. */
export const mayRejectValue = containing(
  (node) => !isFoldable(node) && !['+', '-', '*', 'user function'].includes(node.call ?? '') && failsItself(node),
);
