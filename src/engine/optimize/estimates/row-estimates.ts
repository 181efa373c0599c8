/** Rough sizes, which need only tell a plan from one that is far worse. */
import { reference, type Attribute, type Node } from '../../expressions/node.js';
import { uncast } from '../../functions/casts/cast.js';
import { Cached } from '../../operators/cached.js';
import { Filter } from '../../operators/filter.js';
import { Aggregation } from '../../operators/grouping/aggregation.js';
import { Join } from '../../operators/joins/join.js';
import { suppliedIds, type Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { Relabel } from '../../operators/relabel.js';
import { Slice } from '../../operators/slice.js';
import { Union } from '../../operators/union.js';
import { resultOf, type Recursive } from '../deep-calls.js';
import { sourceEstimate, type SourceEstimate } from './sources.js';

/** The share of rows taken to pass a condition that nothing is known about. */
const UNKNOWN_SHARE = 1 / 3;
const EQUAL_SHARE = 1 / 20;

/** Where a key comes from. */
interface KeyOrigin {
  /** The rows of its source, before any filter. */
  readonly rows: number;
  readonly distinct: number;
}

/** An equality between two plans. */
export type KeyPair = readonly [readonly [Operator, Node], readonly [Operator, Node]];

export class RowEstimates {
  private readonly rowCounts = new Map<Operator, number>();
  private readonly sources = new Map<Operator, SourceEstimate | undefined>();
  private readonly origins = new Map<Operator, Map<number, KeyOrigin>>();

  rows(operator: Operator): number {
    return this.rowCounts.get(operator) ?? resultOf(this.counting(operator));
  }

  /** The share of all pairs of rows that these equalities keep. */
  matchingShare(pairs: readonly KeyPair[]): number {
    const origins = pairs.map((pair) => pair.map(([operator, key]) => this.originOf(operator, key)));
    const shareOf = (sides: readonly KeyOrigin[]): number => {
      // A column that may be unique is taken for the key of its table, which the other side then refers to.
      const keys = sides.filter(({ rows, distinct }) => distinct >= rows);
      return (
        1 /
        (keys.length > 0
          ? Math.min(...keys.map(({ rows }) => rows))
          : Math.max(...sides.map(({ distinct }) => distinct)))
      );
    };
    // Columns of one compound key are seldom independent.
    const floor = 1 / Math.max(1, ...origins.map((sides) => Math.min(...sides.map(({ rows }) => rows))));
    const shares = origins.map(shareOf);
    return Math.min(
      1,
      ...shares,
      Math.max(
        floor,
        shares.reduce((product, share) => product * share, 1),
      ),
    );
  }

  passingShare(conditions: readonly Node[], input?: Operator): number {
    const shareOf = (condition: Node): number => {
      const { call, children } = condition;
      if (call === 'and') return this.passingShare(children, input);
      if (call === 'or') return Math.min(1, shareOf(children[0]) + shareOf(children[1]));
      if (call === 'isnotnull' || call === 'not') return 1;
      if (call !== '=' && call !== 'in') return UNKNOWN_SHARE;
      const origin = input && this.originOf(input, children[0]);
      const each = origin && origin.distinct < origin.rows ? 1 / origin.distinct : EQUAL_SHARE;
      return Math.min(1, each * (children.length - 1));
    };
    return conditions.reduce((share, condition) => share * shareOf(condition), 1);
  }

  private *counting(operator: Operator): Recursive<number> {
    let rows = this.rowCounts.get(operator) ?? operator.rowCount ?? this.source(operator)?.rows;
    if (rows === undefined) {
      const inputs: number[] = [];
      for (const input of operator instanceof Cached ? [operator.source] : operator.inputs)
        inputs.push(yield this.counting(input));
      rows = this.fromInputs(operator, inputs);
    }
    this.rowCounts.set(operator, Math.max(1, rows));
    return Math.max(1, rows);
  }

  private fromInputs(operator: Operator, inputs: readonly number[]): number {
    const [rows] = inputs;
    if (operator instanceof Filter) return rows * this.passingShare(operator.conditions, operator.input);
    if (operator instanceof Slice) return Math.min(rows, operator.end - operator.start);
    if (operator instanceof Union) return inputs.reduce((total, count) => total + count);
    if (operator instanceof Aggregation) {
      return Math.min(
        rows,
        operator.keys.reduce((groups, key) => groups * this.originOf(operator.input, key).distinct, 1),
      );
    }
    if (!(operator instanceof Join)) return rows;
    const { left, right, how, keys, residual, options } = operator;
    const share = this.matchingShare(
      keys.map((key) => [
        [left, key.left],
        [right, key.right],
      ]),
    );
    const pairs = rows * inputs[1] * share * this.passingShare(residual);
    if (how === 'anti' || options.marker) return rows;
    if (how === 'semi') return Math.min(rows, pairs);
    return Math.max(
      pairs,
      how === 'left' || how === 'full' ? rows : 0,
      how === 'right' || how === 'full' ? inputs[1] : 0,
    );
  }

  private source(operator: Operator): SourceEstimate | undefined {
    if (!this.sources.has(operator)) this.sources.set(operator, sourceEstimate(operator));
    return this.sources.get(operator);
  }

  /** Follows a key down through renames to its source. One that is computed on the way may be unique there. */
  private originOf(top: Operator, key: Node): KeyOrigin {
    const passed: [Map<number, KeyOrigin>, number][] = [];
    let origin: KeyOrigin | undefined;
    for (let [operator, node] = [top, uncast(key)]; !origin;) {
      const column = node.kind === 'attribute' ? node.attribute : undefined;
      const known = this.origins.get(operator) ?? new Map<number, KeyOrigin>();
      this.origins.set(operator, known);
      if (column) passed.push([known, column.id]);
      origin = column && known.get(column.id);
      const source = this.source(operator);
      const next = column && !source && !origin ? definitionOf(operator, column) : undefined;
      if (next) [operator, node] = [next[0], uncast(next[1])];
      else if (!origin) {
        const rows = this.rows(operator);
        origin = { rows, distinct: Math.max(1, Math.min(rows, (column && source?.distinct(column)) ?? rows)) };
      }
    }
    for (const [known, id] of passed) known.set(id, origin);
    return origin;
  }
}

/** The input that gives a column its values, and what they are there. */
function definitionOf(operator: Operator, column: Attribute): readonly [Operator, Node] | undefined {
  const { id } = column;
  if (operator instanceof Cached) return [operator.source, reference(column)];
  if (operator instanceof Project || operator instanceof Relabel)
    return [operator.input, operator.definitions.get(id) ?? reference(column)];
  if (operator instanceof Aggregation) {
    const key = operator.keys[operator.keyColumns.findIndex((other) => other.id === id)] as Node | undefined;
    return key && [operator.input, key];
  }
  const input = operator instanceof Union ? undefined : operator.inputs.find((side) => suppliedIds(side).has(id));
  return input && [input, reference(column)];
}
