/** Conditions that follow from others. None of them can fail, so testing them early only drops rows sooner. */
import { isFloating } from '../../core/data-type.js';
import { sameType } from '../../core/type-names.js';
import { conjuncts, disjuncts, readsOnly } from '../expressions/conditions.js';
import type { Node } from '../expressions/node.js';
import { isOpaque, referencedIds } from '../expressions/tree.js';
import { allOf, anyOf } from '../functions/basic/logic.js';
import { isRangeTest } from '../sources/range-test.js';
import { mayFail } from './failures.js';
import { withDefinitions } from './substitution.js';

/** What an OR says about these columns alone: `(a1 AND b1) OR (a2 AND b2)` implies `a1 OR a2`. */
export function impliedOn(condition: Node, available: ReadonlySet<number>): Node | undefined {
  if (readsOnly(condition, available)) return mayFail(condition) || isOpaque(condition) ? undefined : condition;
  if (condition.call !== 'and' && condition.call !== 'or') return undefined;
  const isAnd = condition.call === 'and';
  const parts = (isAnd ? conjuncts : disjuncts)(condition).map((part) => impliedOn(part, available));
  const known = parts.filter((part) => part !== undefined);
  if (isAnd) return known.length > 0 ? allOf(known) : undefined;
  return known.length === parts.length ? anyOf(known) : undefined;
}

/** Comparisons of `from` with constants, restated for a column that equals it. */
export function carriedOver(conditions: readonly Node[], from: Node, to: Node): Node[] {
  if (from.kind !== 'attribute' || to.kind !== 'attribute' || !sameType(from.type, to.type)) return [];
  const { id } = from.attribute;
  return conditions
    .filter((condition) => isRangeTest(condition) && !mayFail(condition) && !isOpaque(condition))
    .filter((condition) => referencedIds(condition).every((read) => read === id) && !isFloating(from.type))
    .map((condition) => withDefinitions(condition, new Map([[id, to]])));
}
