/** GROUP BY, with ROLLUP, CUBE and GROUPING SETS written out as the sets that they stand for. */
import type { Expression } from '../plan/expression.js';
import type { GroupBy } from '../plan/query-relation.js';
import { expression } from './expressions.js';
import { rowItems } from './primaries.js';
import type { SqlText } from './sql-text.js';

/** Positions among the clause's keys. */
type KeySet = readonly number[];

const MAX_SETS = 4096;

export function groupByClause(text: SqlText): GroupBy | 'all' | undefined {
  if (!text.accept('GROUP', 'BY')) return undefined;
  if (![',', '.'].includes(text.keyword(1)) && text.accept('ALL')) return 'all';
  return new GroupingReader(text).clause();
}

class GroupingReader {
  private readonly keys: Expression[] = [];
  private hasSets = false;

  constructor(private readonly text: SqlText) {}

  clause(): GroupBy {
    const { text, keys } = this;
    const items = text.list(() => this.analytics() ?? [[this.add(expression(text))]]);
    const singles = keys.map((_, position) => [position]);
    if (text.accept('WITH', 'ROLLUP')) return { keys, sets: rollup(singles) };
    if (text.accept('WITH', 'CUBE')) return { keys, sets: this.cube(singles) };
    if (text.sees('GROUPING', 'SETS')) return { keys, sets: this.analytics() };
    return this.hasSets ? { keys, sets: this.product(items) } : { keys };
  }

  private add(key: Expression): number {
    return this.keys.push(key) - 1;
  }

  private analytics(): KeySet[] | undefined {
    const { text } = this;
    const word = text.accept('GROUPING', 'SETS') || (text.keyword(1) === '(' && text.acceptAny('ROLLUP', 'CUBE'));
    if (!word) return undefined;
    this.hasSets = true;
    const sets = text.parenthesizedList(() => this.analytics() ?? [this.keySet()]).flat();
    if (word === true) return sets;
    return word === 'ROLLUP' ? rollup(sets) : this.cube(sets);
  }

  private keySet(): KeySet {
    return this.text.accept('(', ')') ? [] : rowItems(expression(this.text)).map((key) => this.add(key));
  }

  private cube(parts: readonly KeySet[]): KeySet[] {
    return this.product(parts.map((part) => [part, []]));
  }

  /** Every way to take one set from each item. */
  private product(items: readonly (readonly KeySet[])[]): KeySet[] {
    let sets: KeySet[] = [[]];
    for (const choices of items) {
      if (sets.length * choices.length > MAX_SETS) throw this.text.error(`the limit is ${MAX_SETS} grouping sets`);
      sets = sets.flatMap((set) => choices.map((choice) => [...set, ...choice]));
    }
    return sets;
  }
}

function rollup(parts: readonly KeySet[]): KeySet[] {
  return [...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).flat()), []];
}
