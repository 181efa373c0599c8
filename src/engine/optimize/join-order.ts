/** Searches for the order in which to join some tables, one after another. */
import type { Node } from '../expressions/node.js';
import { referencedIds } from '../expressions/tree.js';
import { suppliedIds, type Operator } from '../operators/operator.js';
import { hasSubquery } from '../operators/subquery.js';
import type { KeyPair, RowEstimates } from './estimates/row-estimates.js';
import { mayFail } from './failures.js';

/** An order stays unless it makes this many rows on the way, and this many times as many as another. */
const FEW_ROWS = 1_000_000;
const FAR_WORSE = 4;

/** The search tries each of the smallest tables as the first. */
const MAX_STARTS = 12;

interface Link {
  readonly condition: Node;
  /** The tables that must have been joined before it is tested. */
  readonly tables: readonly Operator[];
  /** Present if it can be a key. */
  readonly pair?: KeyPair;
}

export interface Order {
  readonly tables: readonly Operator[];
  readonly links: readonly Link[];
}

export function linksOf(tables: readonly Operator[], conditions: readonly Node[]): Link[] {
  const owners = new Map(tables.flatMap((table) => [...suppliedIds(table)].map((id) => [id, table] as const)));
  const readBy = (node: Node): Operator[] => [...new Set(referencedIds(node).flatMap((id) => owners.get(id) ?? []))];
  return conditions.map((condition) => {
    const sides = condition.call === '=' || condition.call === '<=>' ? condition.children.map(readBy) : [];
    const isKey = sides.length > 0 && !hasSubquery(condition) && sides.every((side) => side.length === 1);
    const pair = sides.map(([table], position) => [table, condition.children[position]] as const);
    return { condition, tables: readBy(condition), pair: isKey ? [pair[0], pair[1]] : undefined };
  });
}

/** The links that can first be tested when `next` joins the others. */
function linksAdding(next: Operator, joined: readonly Operator[], links: readonly Link[]): Link[] {
  return links.filter(
    ({ tables }) => tables.includes(next) && tables.every((table) => table === next || joined.includes(table)),
  );
}

/** Spark's order: as written, but each time the first table that some condition ties to those before. */
function sparksOrder([first, ...waiting]: readonly Operator[], links: readonly Link[]): Operator[] {
  const joined = [first];
  while (waiting.length > 0) {
    const tied = waiting.findIndex((table) =>
      linksAdding(table, joined, links).some(({ tables }) => tables.length > 1),
    );
    joined.push(...waiting.splice(Math.max(tied, 0), 1));
  }
  return joined;
}

/** A condition that can fail must meet no pair of rows that it would not in Spark, so it waits for the same tables. */
function withFailuresLate({ tables, links }: Order): Link[] {
  return links.map((link) => {
    if (!mayFail(link.condition)) return link;
    return { ...link, tables: tables.slice(0, 1 + Math.max(1, ...link.tables.map((table) => tables.indexOf(table)))) };
  });
}

interface Attempt extends Order {
  readonly rows: number;
  /** All the pairs of rows made so far. */
  readonly cost: number;
}

function startingWith(table: Operator, links: readonly Link[], estimates: RowEstimates): Attempt {
  return { tables: [table], links, rows: estimates.rows(table), cost: estimates.rows(table) };
}

function extended({ tables, links, rows, cost }: Attempt, next: Operator, estimates: RowEstimates): Attempt {
  const added = linksAdding(next, tables, links);
  const isKey = ({ pair }: Link): boolean => pair?.some(([table]) => table === next) ?? false;
  const pairs =
    rows *
    estimates.rows(next) *
    estimates.matchingShare(added.filter(isKey).flatMap(({ pair }) => (pair ? [pair] : [])));
  const share = estimates.passingShare(added.filter((link) => !isKey(link)).map(({ condition }) => condition));
  return {
    tables: [...tables, next],
    links,
    rows: Math.max(1, pairs * share),
    cost: cost + estimates.rows(next) + pairs,
  };
}

function least(attempts: readonly Attempt[], measure: (attempt: Attempt) => number): Attempt {
  return attempts.reduce((best, attempt) => (measure(attempt) < measure(best) ? attempt : best));
}

/** Joins next whichever table makes the fewest pairs, of those that a condition ties on if there are any. */
function greedyOrder(first: Operator, { tables, links }: Order, estimates: RowEstimates): Attempt {
  let attempt = startingWith(first, links, estimates);
  while (attempt.tables.length < tables.length) {
    const waiting = tables.filter((table) => !attempt.tables.includes(table));
    const tied = waiting.filter((table) => linksAdding(table, attempt.tables, links).length > 0);
    const choices = (tied.length > 0 ? tied : waiting).map((table) => extended(attempt, table, estimates));
    attempt = least(choices, ({ cost, tables: joined }) => cost - estimates.rows(joined[joined.length - 1]));
  }
  return attempt;
}

export function bestOrder(written: Order, estimates: RowEstimates): Order {
  const { links } = written;
  const tables = sparksOrder(written.tables, links);
  const sparks = tables
    .slice(1)
    .reduce((attempt, table) => extended(attempt, table, estimates), startingWith(tables[0], links, estimates));
  if (sparks.cost <= FEW_ROWS) return sparks;
  const constrained = { tables, links: withFailuresLate(sparks) };
  const starts = tables.toSorted((left, right) => estimates.rows(left) - estimates.rows(right)).slice(0, MAX_STARTS);
  const found = least(
    starts.map((first) => greedyOrder(first, constrained, estimates)),
    ({ cost }) => cost,
  );
  return found.cost * FAR_WORSE < sparks.cost ? found : sparks;
}
