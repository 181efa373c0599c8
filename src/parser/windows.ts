/** What follows OVER, and the WINDOW clause. */
import { AnalysisException } from '../core/errors.js';
import { call, type FrameBound, type WindowDefinition, type WindowFrame } from '../plan/expression.js';
import { expressionList, sortOrders, valueExpression } from './expressions.js';
import type { SqlText, WindowUse } from './sql-text.js';

/** A definition in parentheses, or the name of one. */
function windowOrName(text: SqlText): WindowDefinition | string {
  if (!text.sees('(')) return text.identifier().toLowerCase();
  return text.parenthesized(() => (text.seesName() && text.keyword(1) === ')' ? windowOrName(text) : definition(text)));
}

export function windowReference(text: SqlText): WindowDefinition {
  const window = windowOrName(text);
  if (typeof window !== 'string') return window;
  if (!text.windowUses) throw undefinedWindow(window);
  const use = { name: window, definition: { partitionBy: [], orderBy: [] } };
  text.windowUses.push(use);
  return use.definition;
}

export type NamedWindows = ReadonlyMap<string, WindowDefinition | string>;

export function windowClause(text: SqlText): NamedWindows {
  const windows = new Map<string, WindowDefinition | string>();
  if (!text.accept('WINDOW')) return windows;
  text.list(() => {
    if (windows.has(text.peek().text.toLowerCase())) {
      throw text.error('this window is defined twice', 'INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION');
    }
    const name = text.identifier().toLowerCase();
    text.expect('AS');
    windows.set(name, windowOrName(text));
  });
  return windows;
}

export function fillWindowUses(uses: readonly WindowUse[], windows: NamedWindows): void {
  for (const use of uses) {
    const named = windows.get(use.name);
    const window = typeof named === 'string' ? windows.get(named) : named;
    if (typeof window !== 'object') throw undefinedWindow(use.name);
    Object.assign(use.definition, window);
  }
}

function undefinedWindow(name: string): AnalysisException {
  return new AnalysisException('MISSING_WINDOW_SPECIFICATION', `No WINDOW clause defines \`${name}\`.`);
}

function definition(text: SqlText): WindowDefinition {
  const isPartitioned = text.acceptAny('PARTITION', 'DISTRIBUTE', 'CLUSTER');
  if (isPartitioned) text.expect('BY');
  const partitionBy = isPartitioned ? expressionList(text) : [];
  const orderBy = text.accept('ORDER', 'BY') || text.accept('SORT', 'BY') ? sortOrders(text) : [];
  return { partitionBy, orderBy, frame: frame(text) };
}

function frame(text: SqlText): WindowFrame | undefined {
  const word = text.acceptAny('ROWS', 'RANGE');
  if (!word) return undefined;
  const unit = word === 'ROWS' ? 'rows' : 'range';
  if (!text.accept('BETWEEN')) return { unit, lower: bound(text, 'PRECEDING'), upper: 'current' };
  const lower = bound(text, 'PRECEDING');
  text.expect('AND');
  return { unit, lower, upper: bound(text, 'FOLLOWING') };
}

/** `openSide` is the direction in which this end of the frame may be unbounded. */
function bound(text: SqlText, openSide: 'PRECEDING' | 'FOLLOWING'): FrameBound {
  if (text.accept('CURRENT', 'ROW')) return 'current';
  const offset = text.accept('UNBOUNDED') ? 'unbounded' : valueExpression(text);
  const side = text.acceptAny('PRECEDING', 'FOLLOWING');
  if (!side) throw text.error('expected PRECEDING or FOLLOWING');
  if (offset !== 'unbounded') return side === 'PRECEDING' ? call('-', offset) : offset;
  if (side === openSide) return offset;
  throw new AnalysisException(
    'DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_INVALID_BOUND',
    `This end of a frame cannot be UNBOUNDED ${side}.`,
  );
}
