/** FROM: tables, subqueries, table functions, joins and lateral views. */
import { NotSupportedError } from '../core/errors.js';
import { alias, type Call, type Expression } from '../plan/expression.js';
import type { JoinType, Relation } from '../plan/relation.js';
import { functionCall } from './calls.js';
import { expression } from './expressions.js';
import { nameList, optionalAlias, qualifiedName } from './names.js';
import { pivotClause, unpivotClause } from './pivots.js';
import { rowItems } from './primaries.js';
import { query, seesQuery } from './queries.js';
import type { SqlText } from './sql-text.js';

const FILE_FORMATS = ['csv', 'json', 'parquet', 'text'];

/** The longest spellings come first. */
const JOIN_TYPES: readonly (readonly [string, JoinType])[] = [
  ['LEFT OUTER', 'left'],
  ['LEFT SEMI', 'semi'],
  ['LEFT ANTI', 'anti'],
  ['RIGHT OUTER', 'right'],
  ['FULL OUTER', 'full'],
  ['LEFT', 'left'],
  ['RIGHT', 'right'],
  ['FULL', 'full'],
  ['SEMI', 'semi'],
  ['ANTI', 'anti'],
  ['CROSS', 'cross'],
  ['INNER', 'inner'],
];

export function fromClause(text: SqlText): Relation {
  let relation = extended(fromItem(text), text);
  while (text.accept(',')) relation = extended(joined(relation, 'inner', text, false), text);
  return lateralViews(relation, text);
}

/** The relation with the joins and pivots that follow it. */
export function extended(relation: Relation, text: SqlText): Relation {
  for (;;) {
    if (text.accept('PIVOT')) relation = pivotClause(relation, text);
    else if (text.accept('UNPIVOT')) relation = aliased(unpivotClause(relation, text), text);
    else {
      const next = join(relation, text);
      if (!next) return relation;
      relation = next;
    }
  }
}

function join(left: Relation, text: SqlText): Relation | undefined {
  const isNatural = text.accept('NATURAL');
  const how = JOIN_TYPES.find(([words]) => text.accept(...words.split(' ')))?.[1];
  if (!isNatural && !how && !text.sees('JOIN')) return undefined;
  if (isNatural && how === 'cross') throw text.error('a cross join cannot be natural', 'INCOMPATIBLE_JOIN_TYPES');
  text.expect('JOIN');
  if (isNatural) return { kind: 'join', left, right: fromItem(text), how: how ?? 'inner', using: 'natural' };
  return joined(left, how ?? 'inner', text, true);
}

function joined(left: Relation, how: JoinType, text: SqlText, takesCondition: boolean): Relation {
  const token = text.peek();
  const isLateral = text.accept('LATERAL');
  const right = fromItem(text);
  const condition = takesCondition && text.accept('ON') ? expression(text) : undefined;
  if (!isLateral) {
    const using = takesCondition && !condition && text.accept('USING') ? nameList(text) : undefined;
    return { kind: 'join', left, right, how, condition, using };
  }
  if (how !== 'inner' && how !== 'cross' && how !== 'left') {
    throw text.error('a lateral join is inner, left or cross', 'INVALID_LATERAL_JOIN_TYPE', token);
  }
  return { kind: 'lateral_join', input: left, right, keepsUnmatched: how === 'left', condition };
}

function fromItem(text: SqlText): Relation {
  if (text.sees('VALUES')) return inlineTable(text);
  if (text.sees('(')) {
    if (!seesQuery(text, 1)) {
      const joins = text.parenthesized(() => extended(fromItem(text), text));
      return aliased(joins, text);
    }
    const input = text.parenthesized(() => query(text));
    return aliased(sampled({ kind: 'from_item', input }, text), text);
  }
  const path = qualifiedName(text);
  if (!text.sees('(')) {
    checkTableName(text);
    return aliased(sampled(namedTable(path, text), text), text);
  }
  return aliased({ kind: 'table_function', call: generatorCall(path, text) }, text);
}

/** Looks at what follows a table's name. */
function checkTableName(text: SqlText): void {
  if (text.sees('-')) throw text.error('a name with a hyphen must stand in backticks', 'INVALID_IDENTIFIER');
  const ahead = text.sees('FOR') ? 1 : 0;
  if (text.keyword(ahead + 1) === 'AS' && text.keyword(ahead + 2) === 'OF') {
    throw new NotSupportedError(`Time travel with ${text.keyword(ahead)} AS OF`);
  }
}

function generatorCall(path: readonly string[], text: SqlText): Call {
  const parsed = functionCall(path, text);
  if (parsed.kind === 'call') return parsed;
  throw text.error('expected a function that makes rows');
}

export function namedTable(path: readonly string[], text: SqlText): Relation {
  const [first, name = first] = path.slice(-2);
  const common = path.length === 1 ? text.commonTables.get(name.toLowerCase()) : undefined;
  if (common) common.isUsed = true;
  const format = path.length === 2 ? FILE_FORMATS.find((candidate) => candidate === first.toLowerCase()) : undefined;
  const stored: Relation = format ? { kind: 'read', format, paths: [name], options: {} } : { kind: 'table', path };
  return { kind: 'from_item', input: common?.relation ?? stored, alias: name };
}

export function inlineTable(text: SqlText): Relation {
  text.expect('VALUES');
  const rows = text.list(() => {
    const isStructCall = text.sees('NAMED_STRUCT');
    const row = expression(text);
    return isStructCall ? [row] : rowItems(row);
  });
  const table = aliased({ kind: 'values', rows }, text);
  const width = (table.kind === 'from_item' && table.columnNames?.length) || rows[0].length;
  if (rows.every((row) => row.length === width)) return table;
  throw text.error(`each row of VALUES must have ${width} values`, 'INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH');
}

function aliased(relation: Relation, text: SqlText): Relation {
  const name = optionalAlias(text);
  if (name === undefined) return relation;
  const input = relation.kind === 'from_item' ? relation.input : relation;
  return { kind: 'from_item', input, alias: name, columnNames: text.sees('(') ? nameList(text) : undefined };
}

export function sampled(input: Relation, text: SqlText): Relation {
  if (!text.accept('TABLESAMPLE')) return input;
  if (text.sees('SYSTEM')) throw new NotSupportedError('TABLESAMPLE SYSTEM');
  text.accept('BERNOULLI');
  if (text.keyword(1) === 'BUCKET') throw new NotSupportedError('TABLESAMPLE by bucket');
  text.expect('(');
  if (text.keyword(1) !== 'PERCENT') {
    const count = expression(text);
    text.expect('ROWS', ')');
    return { kind: 'row_limit', input, clause: 'limit', count };
  }
  const percent = plainNumber(text);
  if (percent > 100) throw text.error('a sample is from 0 to 100 percent', 'INVALID_TABLESAMPLE_FRACTION');
  text.expect('PERCENT', ')');
  const seed = text.accept('REPEATABLE') ? text.parenthesized(() => plainNumber(text)) : Math.random() * 2 ** 31;
  const bounds = { lowerBound: 0, upperBound: percent / 100 };
  return { kind: 'sample', input, ...bounds, withReplacement: false, seed: Math.trunc(seed) };
}

export function plainNumber(text: SqlText): number {
  if (!/^\d{0,15}\.?\d{1,15}$/.test(text.peek().text)) throw text.error('expected a number');
  return Number(text.next().text);
}

export function lateralViews(input: Relation, text: SqlText): Relation {
  while (text.accept('LATERAL', 'VIEW')) {
    const outer = text.accept('OUTER');
    let generator: Expression = generatorCall(qualifiedName(text), text);
    const tableName = text.sees('AS') ? undefined : optionalAlias(text);
    const names = [optionalAlias(text) ?? []].flat();
    while (names.length > 0 && text.accept(',')) names.push(text.identifier());
    if (names.length > 0) generator = alias(generator, ...names);
    input = { kind: 'lateral_view', input, generator, outer, alias: tableName };
  }
  return input;
}
