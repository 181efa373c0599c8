/** Checks a window's definition against its function, and names it as Spark does. */
import {
  INTEGER,
  isDateOrTimestamp,
  isIntegral,
  isInterval,
  isNumeric,
  type DataType,
} from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import { sameType, sqlTypeName } from '../../../core/type-names.js';
import { constantValue } from '../../expressions/evaluate.js';
import { identityOf } from '../../expressions/identity.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { AnalyticNode, Node, WindowNode } from '../../expressions/node.js';
import { orderText, type OrderKey } from '../../expressions/order-key.js';
import type { Settings } from '../../expressions/settings.js';
import { isFoldable } from '../../expressions/tree.js';
import { additionOf } from '../../functions/arithmetic/index.js';
import { canCast } from '../../functions/casts/cast-rules.js';
import { coerce } from '../../functions/casts/cast.js';
import {
  isWholePartition,
  RUNNING_RANGE,
  WHOLE_PARTITION,
  type Edge,
  type FrameSpec,
} from '../../kernels/frames/frames.js';
import { comparatorFor } from '../../kernels/ordering/compare.js';

type Bound = 'unbounded' | 'current' | Node;

export interface BoundWindow {
  readonly partitionBy: readonly Node[];
  readonly orderBy: readonly OrderKey[];
  readonly frame?: { readonly unit: 'rows' | 'range'; readonly lower: Bound; readonly upper: Bound };
}

export function bindWindow(fn: Node, window: BoundWindow, settings: Settings): WindowNode {
  if (fn.kind !== 'aggregate' && fn.kind !== 'analytic') {
    throw new AnalysisException('UNSUPPORTED_EXPR_FOR_WINDOW', `"${fn.sql}" is no aggregate or window function.`);
  }
  const { partitionBy, orderBy } = window;
  const required = fn.kind === 'analytic' ? fn.frame : undefined;
  const implied = required ?? (orderBy.length > 0 ? RUNNING_RANGE : WHOLE_PARTITION);
  const clauses = [
    partitionBy.length > 0 ? `PARTITION BY ${partitionBy.map((key) => key.sql).join(', ')} ` : '',
    orderBy.length > 0 ? `ORDER BY ${orderBy.map(orderText).join(', ')} ` : '',
    frameText(window.frame ?? implied, window.frame?.unit === 'range' ? orderBy[0]?.node.type : undefined),
  ];
  const sql = `${fn.sql} OVER (${clauses.join('')})`;
  if (fn.kind === 'analytic') checkAnalytic(fn, window);
  const frame = window.frame ? resolveFrame(window.frame, orderBy, sql, settings) : implied;
  if (fn.kind === 'aggregate' && fn.distinct) {
    throw new AnalysisException('DISTINCT_WINDOW_FUNCTION_UNSUPPORTED', `"${sql}" cannot use DISTINCT over a window.`);
  }
  if (fn.kind === 'aggregate' && fn.needsWholePartition && (orderBy.length > 0 || !isWholePartition(frame))) {
    throw new AnalysisException(
      'INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC',
      `"${fn.sql}" takes a window with no order and no frame. percentile and percentile_approx take any.`,
    );
  }
  // Spark drops a constant partition key before it sorts.
  const partitionKeys = partitionBy.filter((key) => !isFoldable(key));
  return {
    kind: 'window',
    type: fn.type,
    nullable: fn.nullable,
    sql,
    children: [...fn.children, ...partitionKeys, ...orderBy.map((key) => key.node)],
    function: fn,
    variant: `${partitionKeys.length} ${orderBy.map((key) => 2 * +key.ascending + +key.nullsFirst).join('')} ${frameIdentity(window.frame ?? implied)}`,
    partitionKeyCount: partitionKeys.length,
    directions: orderBy.map(({ ascending, nullsFirst }) => ({ ascending, nullsFirst })),
    frame,
  };
}

function frameIdentity({ unit, lower, upper }: FrameSpec | NonNullable<BoundWindow['frame']>): string {
  return [unit, ...[lower, upper].map((edge) => (typeof edge === 'object' ? identityOf(edge) : edge))].join();
}

/** Spark sees no PRECEDING in an offset that it has had to cast to `keyType`. */
function frameText({ unit, lower, upper }: FrameSpec | NonNullable<BoundWindow['frame']>, keyType?: DataType): string {
  const edgeText = (edge: Edge | Bound, unbounded: string): string => {
    if (typeof edge === 'string') return edge === 'current' ? 'CURRENT ROW' : `UNBOUNDED ${unbounded}`;
    const text = typeof edge === 'object' ? edge.sql : String(edge);
    const negated = /^(?:\(- |negative\()(.*)\)$/.exec(text)?.[1];
    if (negated === undefined) return `${text} FOLLOWING`;
    const isCast = typeof edge === 'object' && keyType && isNumeric(keyType) && !sameType(edge.type, keyType);
    return isCast ? `(- ${negated}) FOLLOWING` : `${negated} PRECEDING`;
  };
  return `${unit.toUpperCase()} BETWEEN ${edgeText(lower, 'PRECEDING')} AND ${edgeText(upper, 'FOLLOWING')}`;
}

function checkAnalytic(fn: AnalyticNode, { frame, orderBy }: BoundWindow): void {
  if (frame && fn.frame && frameText(frame) !== frameText(fn.frame)) {
    const condition = typeof fn.frame.lower === 'number' ? '_LEGACY_ERROR_TEMP_1035' : '_LEGACY_ERROR_TEMP_1036';
    throw new AnalysisException(condition, `"${fn.sql}" has its own frame and cannot take ${frameText(frame)}.`);
  }
  if (orderBy.length === 0) {
    throw new AnalysisException('WINDOW_FUNCTION_FRAME_NOT_ORDERED', `"${fn.sql}" needs a window with an orderBy.`);
  }
}

function resolveFrame(
  { unit, lower, upper }: NonNullable<BoundWindow['frame']>,
  orderBy: readonly OrderKey[],
  sql: string,
  settings: Settings,
): FrameSpec {
  if (unit === 'range' && orderBy.length === 0 && !(lower === 'unbounded' && upper === 'unbounded')) {
    throw mismatch('RANGE_FRAME_WITHOUT_ORDER', sql, 'rangeBetween needs an orderBy');
  }
  const [from, to] = [lower, upper].map((bound) =>
    typeof bound === 'string' ? bound : typedOffset(bound, unit === 'range' ? orderBy : undefined, sql, settings),
  );
  if (typeof from !== 'string' && typeof to !== 'string') {
    if (comparatorFor(from.type)(constantValue(from), constantValue(to)) > 0) {
      throw mismatch('SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON', sql, "the frame's start lies after its end");
    }
  }
  const edge = (bound: Bound): Edge => {
    if (typeof bound === 'string') return bound;
    const offset = constantValue(bound);
    if (unit === 'rows') return offset as number;
    const [{ node, ascending }] = orderBy;
    const add = additionOf(node.type, bound.type, ascending ? '+' : '-', settings);
    return (key: Datum) => add(key, offset);
  };
  return { unit, lower: edge(from), upper: edge(to) };
}

/** `rangeKeys` is left out for a ROWS frame. */
function typedOffset(offset: Node, rangeKeys: readonly OrderKey[] | undefined, sql: string, settings: Settings): Node {
  if (!isFoldable(offset)) throw mismatch('SPECIFIED_WINDOW_FRAME_WITHOUT_FOLDABLE', sql, 'a bound must be constant');
  if (!rangeKeys) {
    if (isIntegral(offset.type)) return coerce(offset, INTEGER, settings);
    throw mismatch('SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE', sql, 'a ROWS bound must be an integer');
  }
  if (rangeKeys.length > 1) throw mismatch('RANGE_FRAME_MULTI_ORDER', sql, 'a RANGE offset needs one order key');
  const { type, sql: keyText } = rangeKeys[0].node;
  if (isNumeric(type) && isNumeric(offset.type)) return coerce(offset, type, settings);
  const isBelowDay = offset.type.kind === 'day_time_interval' && offset.type.end > 0;
  const isTimeStep =
    (isInterval(offset.type) || offset.type.kind === 'calendar_interval') && !(type.kind === 'date' && isBelowDay);
  if (isDateOrTimestamp(type) ? isTimeStep : isInterval(type) && type.kind === offset.type.kind) return offset;
  if (type.kind === 'date' && offset.type.kind === 'integer') return offset;
  const becomesKeyType = !isDateOrTimestamp(type) && !isNumeric(type) && canCast(offset.type, type, false);
  throw mismatch(
    becomesKeyType ? 'SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE' : 'RANGE_FRAME_INVALID_TYPE',
    sql,
    `the order key "${keyText}" is ${sqlTypeName(type)}, which an offset of ${sqlTypeName(offset.type)} cannot move`,
  );
}
