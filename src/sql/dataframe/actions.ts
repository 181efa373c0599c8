import * as is from '../../core/checkers.js';
import { INTEGER } from '../../core/data-type.js';
import { host } from '../../core/host.js';
import { rowsOf } from '../../core/results.js';
import type { Row } from '../../core/row.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { sliceTable, type Table } from '../../core/table.js';
import { showTable } from '../../display/show-table.js';
import { call, literal } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import { pickledOrder } from '../local-data/hash-order.js';
import { withMapsReordered } from '../local-data/map-order.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

const DEFAULT_TRUNCATE = 20;
const MAX_ROWS_SHOWN = 2 ** 31 - 17;
const ROWS_AT_ONCE = 4096;

const digits = is.satisfying<`${number}`>('its digits', (value) => typeof value === 'string' && /^\d+$/.test(value));

const SHOW = signature(
  'show',
  optional('n', is.integer, 20),
  optional('truncate', is.either(is.boolean, is.number, digits), true),
  optional('vertical', is.boolean, false),
);
const TAKE = signature('take', required('num', is.integer));
const HEAD = signature('head', optional('n', is.integer));

/** On a cluster, the `...Async` forms leave the event loop free, and the signal interrupts the query. */
export interface AsyncOptions {
  readonly signal?: AbortSignal;
}

function collected(table: Table): Row[] {
  return rowsOf(withMapsReordered(table, pickledOrder));
}

function runAsync(frame: DataFrame, { signal }: AsyncOptions): Promise<Table> {
  return frame.sparkSession._engine.executeAsync(frame._plan, signal);
}

function counting(input: Relation): Relation {
  return { kind: 'aggregate', input, keys: [], aggregates: [call('count', literal(INTEGER, 1))] };
}

/** The rows that `show` needs, and how to print them. */
function showing(frame: DataFrame, args: Call<typeof SHOW>): [rows: DataFrame, print: (table: Table) => void] {
  const { n, truncate, vertical } = SHOW.bind(args);
  const rows = Math.max(0, Math.min(n, MAX_ROWS_SHOWN));
  const options = { rows, truncate: truncate === true ? DEFAULT_TRUNCATE : Math.trunc(Number(truncate)), vertical };
  return [
    frame.limit(rows + 1),
    (table) => host.write(`${showTable(table, { ...options, zone: frame.sparkSession._zone })}\n`),
  ];
}

/** The calls that compute a frame. */
export abstract class Actions extends DataFrameBase {
  /** Prints the first `n` rows. `truncate` is whether to cut cells at 20 characters, or where. */
  show(n?: number, truncate?: boolean | number, vertical?: boolean): void;
  show(...args: Call<typeof SHOW>): void;
  show(...args: unknown[]): void {
    const [rows, print] = showing(this._self, args as Call<typeof SHOW>);
    print(rows._table());
  }

  async showAsync({
    signal,
    ...options
  }: AsyncOptions & { n?: number; truncate?: boolean | number; vertical?: boolean } = {}): Promise<void> {
    const [rows, print] = showing(this._self, [options]);
    print(await runAsync(rows, { signal }));
  }

  /** Every row. */
  collect(): Row[] {
    return collected(this._table());
  }

  async collectAsync(options: AsyncOptions = {}): Promise<Row[]> {
    return collected(await runAsync(this._self, options));
  }

  /** The number of rows. */
  count(): number {
    return this.sparkSession._engine.execute(counting(this._plan)).columns[0].get(0) as number;
  }

  async countAsync(options: AsyncOptions = {}): Promise<number> {
    const { columns } = await this.sparkSession._engine.executeAsync(counting(this._plan), options.signal);
    return columns[0].get(0) as number;
  }

  /** The first `num` rows. */
  take(...args: Call<typeof TAKE>): Row[] {
    return this._self.limit(TAKE.bind(args).num).collect();
  }

  takeAsync(num: number, options: AsyncOptions = {}): Promise<Row[]> {
    return this._self.limit(num).collectAsync(options);
  }

  /** The last `num` rows. */
  tail(...args: Call<typeof TAKE>): Row[] {
    return this._derive({ kind: 'tail', input: this._plan, count: TAKE.bind(args).num }).collect();
  }

  /** The first row, or null if there is none; given `n`, a list of the first rows. */
  head(): Row | null;
  head(n: number | { n: number }): Row[];
  head(...args: unknown[]): Row | Row[] | null {
    const { n } = HEAD.bind(args);
    return n === undefined ? this.first() : this.take(n);
  }

  /** The first row, or null if there is none. */
  first(): Row | null {
    return this.take(1)[0] ?? null;
  }

  isEmpty(): boolean {
    return this._self.select().limit(1)._table().length === 0;
  }

  /** The rows one by one, without holding them all. */
  *toLocalIterator(_prefetchPartitions?: boolean | { prefetchPartitions?: boolean }): Generator<Row, void> {
    for (const table of this.sparkSession._engine.stream(this._plan)) {
      for (let start = 0; start < table.length; start += ROWS_AT_ONCE) {
        yield* collected(sliceTable(table, start, Math.min(table.length, start + ROWS_AT_ONCE)));
      }
    }
  }
}
