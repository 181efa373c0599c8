/** Queries: WITH, set operations, SELECT, and the clauses that order and limit them. */
import { AnalysisException } from '../core/errors.js';
import { sortOrder, type Expression } from '../plan/expression.js';
import type { PreviousRound } from '../plan/query-relation.js';
import type { Relation, SetOperation } from '../plan/relation.js';
import { expression, expressionList, namedExpression, sortOrders } from './expressions.js';
import { fromClause, inlineTable, lateralViews, namedTable, plainNumber } from './from-clause.js';
import { groupByClause } from './grouping.js';
import { nameList, qualifiedName } from './names.js';
import { pipeSteps } from './pipes.js';
import type { CommonTable, SqlText } from './sql-text.js';
import { fillWindowUses, windowClause } from './windows.js';

const FIRST_WORDS = ['SELECT', 'WITH', 'VALUES', 'FROM', 'TABLE'];
const SET_OPERATIONS = { UNION: 'union', EXCEPT: 'except', MINUS: 'except', INTERSECT: 'intersect' } as const;
const AFTER_PARENTHESIZED_QUERY = [')', 'UNION', 'EXCEPT', 'MINUS', 'INTERSECT', 'ORDER', 'LIMIT', 'OFFSET', '|>'];

/** Whether a query starts there. `(SELECT 1) + 1` is an expression, but `(SELECT 1) UNION ...` is a query. */
export function seesQuery(text: SqlText, start = 0): boolean {
  let ahead = start;
  while (text.keyword(ahead) === '(') ahead++;
  const isColumn = [')', ',', '.'].includes(text.keyword(ahead + 1));
  if (isColumn || !FIRST_WORDS.includes(text.keyword(ahead))) return false;
  let leading = ahead - start;
  for (let open = leading; leading > 0 && text.peek(ahead).kind !== 'end'; ahead++) {
    if (text.keyword(ahead) === '(') open++;
    if (text.keyword(ahead) !== ')' || --open >= leading) continue;
    leading = open;
    const isLast = text.peek(ahead + 1).kind === 'end';
    if (!isLast && !AFTER_PARENTHESIZED_QUERY.includes(text.keyword(ahead + 1))) return false;
  }
  return true;
}

export function query(text: SqlText): Relation {
  const outerTables = text.commonTables;
  const definitions = text.sees('WITH') ? commonTables(text) : undefined;
  const input = pipeSteps(orderedAndLimited(unions(text), text), text);
  text.commonTables = outerTables;
  return definitions ? { kind: 'with', input, definitions } : input;
}

/** Reads WITH and its definitions, whose names are in force from then on. */
export function commonTables(text: SqlText): Relation[] {
  text.expect('WITH');
  const isRecursive = text.keyword(1) !== 'AS' && text.accept('RECURSIVE');
  const tables = new Map(text.commonTables);
  text.commonTables = tables;
  const defined = new Set<string>();
  return text.list(() => {
    if (defined.has(text.peek().text.toLowerCase()))
      throw text.error('this name is defined twice', 'DUPLICATED_CTE_NAMES');
    const name = text.identifier().toLowerCase();
    defined.add(name);
    const columnNames = text.sees('(') && !seesQuery(text, 1) ? nameList(text) : undefined;
    const maxRounds = text.accept('MAX', 'RECURSION', 'LEVEL') ? plainNumber(text) : undefined;
    text.accept('AS');
    const previous: PreviousRound = { kind: 'previous_round' };
    const self: CommonTable = { relation: previous };
    if (isRecursive) tables.set(name, self);
    const body = text.parenthesized(() => query(text));
    const named = (input: Relation): Relation => ({ kind: 'from_item', input, columnNames });
    const union = self.isUsed ? recursiveUnion(body, name) : undefined;
    const relation: Relation = union
      ? { kind: 'recursive', anchor: named(union.left), step: union.right, previous, maxRounds }
      : named(body);
    tables.set(name, { relation });
    return relation;
  });
}

function recursiveUnion(body: Relation, name: string): SetOperation {
  const isUnion = body.kind === 'set_operation' && body.operation === 'union';
  if (isUnion && body.all) return body;
  throw new AnalysisException(
    isUnion ? 'UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE' : 'INVALID_RECURSIVE_CTE',
    `The recursive table \`${name}\` must be its first rows, UNION ALL, and a query that reads it.`,
  );
}

/** A set operation, after its first word. */
export function combined(
  left: Relation,
  word: keyof typeof SET_OPERATIONS,
  operand: (text: SqlText) => Relation,
  text: SqlText,
): Relation {
  const all = text.acceptAny('ALL', 'DISTINCT') === 'ALL';
  return { kind: 'set_operation', operation: SET_OPERATIONS[word], all, left, right: operand(text) };
}

function unions(text: SqlText): Relation {
  let left = intersections(text);
  for (let word; (word = text.acceptAny('UNION', 'EXCEPT', 'MINUS'));) left = combined(left, word, intersections, text);
  return left;
}

function intersections(text: SqlText): Relation {
  let left = simpleQuery(text);
  while (text.accept('INTERSECT')) left = combined(left, 'INTERSECT', simpleQuery, text);
  return left;
}

export function simpleQuery(text: SqlText): Relation {
  if (text.sees('(')) return text.parenthesized(() => query(text));
  if (text.accept('TABLE')) return namedTable(qualifiedName(text), text);
  if (text.sees('VALUES')) return inlineTable(text);
  if (text.sees('SELECT')) return select(text);
  if (!text.accept('FROM')) throw text.error('expected a query');
  const input = fromClause(text);
  return text.sees('SELECT') ? select(text, input) : input;
}

/** `source` is given where FROM came before SELECT. */
export function select(text: SqlText, source?: Relation): Relation {
  const outerUses = text.windowUses;
  const windowUses = (text.windowUses = []);
  const clause = (keyword: string): Expression | undefined => (text.accept(keyword) ? expression(text) : undefined);
  text.expect('SELECT');
  const isDistinct = ![',', 'FROM'].includes(text.keyword(1)) && text.acceptAny('DISTINCT', 'ALL') === 'DISTINCT';
  const columns = text.list(() => selectItem(text));
  const input = lateralViews(source ?? (text.accept('FROM') ? fromClause(text) : { kind: 'one_row' }), text);
  const [where, groupBy, having] = [clause('WHERE'), groupByClause(text), clause('HAVING')];
  const windows = windowClause(text);
  const selected: Relation = { kind: 'select', input, columns, where, groupBy, having, qualify: clause('QUALIFY') };
  fillWindowUses(windowUses, windows);
  text.windowUses = outerUses;
  return isDistinct ? { kind: 'deduplicate', input: selected } : selected;
}

function selectItem(text: SqlText): Expression {
  if (text.sees('FROM') && text.keyword(-1) === ',' && (text.seesName(1) || text.keyword(1) === '(')) {
    const isColumn = ['FROM', 'AS'].includes(text.keyword(1));
    if (!isColumn) throw new AnalysisException('TRAILING_COMMA_IN_SELECT', 'Remove the comma before FROM.');
  }
  return namedExpression(text);
}

export function orderedAndLimited(input: Relation, text: SqlText): Relation {
  if (text.accept('CLUSTER', 'BY')) input = { kind: 'order_by', input, order: expressionList(text).map(sortOrder) };
  if (text.accept('DISTRIBUTE', 'BY')) input = { kind: 'repartition', input, shuffle: true, by: expressionList(text) };
  if (text.accept('ORDER', 'BY') || text.accept('SORT', 'BY'))
    input = { kind: 'order_by', input, order: sortOrders(text) };
  const limit = text.accept('LIMIT') && !text.accept('ALL') ? expression(text) : undefined;
  if (text.accept('OFFSET')) input = { kind: 'row_limit', input, clause: 'offset', count: expression(text) };
  return limit ? { kind: 'row_limit', input, clause: 'limit', count: limit } : input;
}
