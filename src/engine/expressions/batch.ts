import { concatVectors } from '../../core/concat-vectors.js';
import type { Vector } from '../../core/vector.js';
import { OwnedState, type QueryContext } from './query-context.js';

/** One run of one operator, with what expressions such as `rand` remember from one batch to the next. */
export class RunState extends OwnedState {
  constructor(readonly query: QueryContext) {
    super();
  }
}

/** Some rows of an operator's output: its columns by attribute id. It holds only the columns that were asked for. */
export class Batch {
  constructor(
    readonly length: number,
    readonly columns: ReadonlyMap<number, Vector> = new Map(),
    private readonly runState?: RunState,
    private readonly gather?: (id: number) => Vector,
  ) {}

  static concat(parts: readonly Batch[]): Batch {
    if (parts.length === 1) return parts[0];
    const length = parts.reduce((total, part) => total + part.length, 0);
    return parts[0].mapColumns(length, ({ type }, id) =>
      concatVectors(
        type,
        parts.map((part) => part.column(id)),
      ),
    );
  }

  column(id: number): Vector {
    const vector = this.columns.get(id) ?? this.gather?.(id);
    if (!vector) throw new Error(`Attribute ${id} was not requested from the operator's input`);
    return vector;
  }

  /** The state that `owner` keeps during this run. */
  state<T>(owner: object, create: () => T): T {
    return this.run().of(owner, create);
  }

  get query(): QueryContext {
    return this.run().query;
  }

  /** Expressions can be evaluated only on a batch that has a run. */
  withState(runState: RunState | undefined): Batch {
    return new Batch(this.length, this.columns, runState, this.gather);
  }

  withColumns(added: Iterable<readonly [number, Vector]>): Batch {
    return new Batch(this.length, new Map([...this.columns, ...added]), this.runState, this.gather);
  }

  only(ids: ReadonlySet<number>): Batch {
    return new Batch(this.length, new Map([...this.columns].filter(([id]) => ids.has(id))), this.runState);
  }

  take(rows: Int32Array): Batch {
    return this.mapColumns(rows.length, (vector) => vector.take(rows));
  }

  /** Like `take`, for evaluating an expression on some rows: a column is gathered only if it is read. */
  view(rows: Int32Array): Batch {
    const gathered = new Map<number, Vector>();
    return new Batch(rows.length, gathered, this.runState, (id) => {
      const vector = gathered.get(id) ?? this.column(id).take(rows);
      gathered.set(id, vector);
      return vector;
    });
  }

  slice(start: number, end: number): Batch {
    const [from, to] = [Math.min(start, this.length), Math.min(end, this.length)];
    if (from === 0 && to === this.length) return this;
    return this.mapColumns(to - from, (vector) => vector.slice(from, to));
  }

  mapColumns(length: number, change: (vector: Vector, id: number) => Vector): Batch {
    return new Batch(length, new Map([...this.columns].map(([id, vector]) => [id, change(vector, id)])), this.runState);
  }

  private run(): RunState {
    if (!this.runState) throw new Error('The batch belongs to no run');
    return this.runState;
  }
}

/** One row without columns, on which to evaluate what reads none. */
export function emptyRow(query: QueryContext): Batch {
  return new Batch(1, undefined, new RunState(query));
}
