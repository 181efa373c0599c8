/** Judges from a column's least and greatest values whether a condition can hold for any row. */
import { isFloating, isNumeric, isTimestamp } from '../../core/data-type.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { ColumnRange } from '../../formats/parquet/statistics.js';
import { Batch, RunState } from '../expressions/batch.js';
import { constantValue, evaluate } from '../expressions/evaluate.js';
import type { Attribute, Node } from '../expressions/node.js';
import type { QueryContext } from '../expressions/query-context.js';
import { isFoldable } from '../expressions/tree.js';
import { neverFails } from '../functions/casts/cast-rules.js';
import { comparatorFor } from '../kernels/ordering/compare.js';

type RangeOf = (column: Attribute) => ColumnRange | undefined;

const COMPARISONS = ['=', '<=>', '<', '<=', '>', '>=', 'in'];

/** The column beneath casts that keep the order of its values and cannot fail. */
function columnOf(node: Node): Attribute | undefined {
  if (node.kind === 'attribute') return node.attribute;
  if (node.call !== 'cast') return undefined;
  const [child] = node.children;
  const widensNumber =
    isNumeric(child.type) && isNumeric(node.type) && (isFloating(node.type) || neverFails(child.type, node.type));
  return widensNumber || (child.type.kind === 'date' && isTimestamp(node.type)) ? columnOf(child) : undefined;
}

interface Comparison {
  /** With the column on its left. */
  readonly call: string;
  readonly column: Attribute;
  readonly side: Node;
  readonly constants: readonly Node[];
}

function comparisonIn({ call = '', children }: Node): Comparison | undefined {
  if (!COMPARISONS.includes(call)) return undefined;
  const isMirrored = call !== 'in' && isFoldable(children[0]);
  const [side, ...constants] = isMirrored ? children.toReversed() : children;
  const column = columnOf(side);
  if (!column || !constants.every(isFoldable)) return undefined;
  const mirrored = call === '<=>' ? call : call.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  return { call: isMirrored ? mirrored : call, column, side, constants };
}

/** Whether statistics could ever rule the condition out. */
export function isRangeTest(condition: Node): boolean {
  const { call, children } = condition;
  if (call === 'and') return children.some(isRangeTest);
  if (call === 'or') return children.every(isRangeTest);
  if (call === 'isnull' || call === 'isnotnull') return children[0].kind === 'attribute';
  return comparisonIn(condition) !== undefined;
}

/** False only if no row within the ranges passes. */
export function mayHold(condition: Node, rangeOf: RangeOf, query: QueryContext): boolean {
  const { call, children } = condition;
  const mayPartHold = (part: Node): boolean => mayHold(part, rangeOf, query);
  if (call === 'and') return children.every(mayPartHold);
  if (call === 'or') return children.some(mayPartHold);
  if ((call === 'isnull' || call === 'isnotnull') && children[0].kind === 'attribute') {
    return rangeOf(children[0].attribute)?.[call === 'isnull' ? 'mayHoldNulls' : 'mayHoldValues'] ?? true;
  }
  const comparison = comparisonIn(condition);
  const range = comparison && rangeOf(comparison.column);
  return !comparison || !range || mayCompare(comparison, range, query);
}

function mayCompare({ call, column, side, constants }: Comparison, range: ColumnRange, query: QueryContext): boolean {
  const stored = range.bounds && vectorOf(column.type, range.bounds);
  const bounds = stored && evaluate(side, new Batch(2, new Map([[column.id, stored]]), new RunState(query)));
  const compare = comparatorFor(side.type);
  return constants.some((constant) => {
    const value = constantValue(constant, query);
    if (value === null) return call === '<=>' && range.mayHoldNulls;
    if (!range.mayHoldValues) return false;
    // NaN is the greatest number, and no bound tells of it.
    if (!bounds || (isFloating(column.type) && (call[0] === '>' || Number.isNaN(value)))) return true;
    const [fromMin, fromMax] = [compare(bounds.get(0), value), compare(bounds.get(1), value)];
    if (call === '<' || call === '<=') return fromMin < 0 || (fromMin === 0 && call === '<=');
    if (call === '>' || call === '>=') return fromMax > 0 || (fromMax === 0 && call === '>=');
    return fromMin <= 0 && fromMax >= 0;
  });
}
