import { shareAllArrays } from '../../core/unshared-arrays.js';
import { Batch, type RunState } from '../expressions/batch.js';
import type { Attribute } from '../expressions/node.js';
import { checkRowCount } from '../expressions/limits.js';
import type { OrderKey } from '../resolve/expressions/bind-window.js';

/** What the consumer will read. Nothing else is computed, so an unused column costs nothing and cannot fail. */
export interface Demand {
  /** Attribute ids. Those that an operator cannot supply are ignored. */
  readonly columns: ReadonlySet<number>;
  /** Rows past this many will be dropped, so an operator may leave them out. */
  readonly rows: number;
  /**
   * What becomes of the rows' order: it does not matter, or a window sorts them next by these keys. Spark then drops
   * or widens a sort beneath, which shows in the order of ties.
   */
  readonly order?: 'any' | readonly OrderKey[];
}

/** A resolved relation. It can be run any number of times. */
export abstract class Operator {
  /** Columns outside `output` that a table alias can still name: the keys that a USING join shows only once. */
  hidden: readonly Attribute[] = [];

  /** Set by `df.cache()`. Read the rows through `run`, which looks here first. */
  cache?: { batch?: Batch; readonly requested: Set<number> };

  constructor(
    readonly output: readonly Attribute[],
    /** The number of rows, where it is known without running. */
    readonly rowCount?: number,
  ) {}

  /** The operators that this one reads, for `explain`. */
  get inputs(): readonly Operator[] {
    return [];
  }

  /** The input whose columns a filter or a sort may still use, although they are not in `output`. */
  get reachableInput(): Operator | undefined {
    return undefined;
  }

  /** At least one batch, even if it is empty. */
  abstract batches(demand: Demand): Iterable<Batch>;
}

/** One run of a stage. */
export type Step = StreamingStep | GatheringStep;

export interface StreamingStep {
  readonly input: Demand;
  /** What to read instead of the stage's input, where the step does the work of stages beneath it too. */
  readonly source?: Operator;
  readonly holdsAllRows?: undefined;
  process(batch: Batch): Batch;
  /** Batches that follow those made of the input, as in a union. */
  readonly appended?: Iterable<Batch>;
  /** No later batch can add to the result. */
  isFinished?(): boolean;
}

/** A step that needs its whole input as one batch. */
interface GatheringStep {
  readonly input: Demand;
  readonly source?: undefined;
  /** What to call the step in an error. */
  readonly holdsAllRows: string;
  /** Work on each batch that leaves less to gather. */
  readonly prepare?: (batch: Batch) => Batch;
  process(all: Batch): Batch | Iterable<Batch>;
}

/** An operator with one input. A chain of stages runs in a loop, so that its length never deepens the stack. */
export abstract class Stage extends Operator {
  constructor(
    readonly input: Operator,
    output: readonly Attribute[],
    rowCount?: number,
  ) {
    super(output, rowCount);
    this.hidden = this.reachableInput?.hidden ?? [];
  }

  override get inputs(): readonly Operator[] {
    return [this.input];
  }

  override get reachableInput(): Operator | undefined {
    return this.input;
  }

  /** The same stage over other rows, which must have the columns that it reads. */
  withInput(input: Operator): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this, { input });
  }

  protected abstract step(demand: Demand): Step;

  batches(demand: Demand): Iterable<Batch> {
    return Stage.runChain(this, demand);
  }

  private static runChain(last: Stage, demand: Demand): Iterable<Batch> {
    const steps: Step[] = [];
    let source: Operator = last;
    while (source instanceof Stage && (source === last || !source.cache)) {
      const step: Step = source.step(demand);
      if (step.holdsAllRows) checkRowCount(source.input.rowCount ?? 0, step.holdsAllRows);
      steps.push(step);
      demand = step.input;
      source = step.source ?? source.input;
    }
    let batches = run(source, demand);
    let pending: StreamingStep[] = [];
    for (const step of steps.reverse()) {
      if (step.holdsAllRows === undefined) {
        pending.push(step);
        continue;
      }
      if (step.prepare) pending.push({ input: step.input, process: step.prepare });
      const result = step.process(gather(stream(batches, pending), step.holdsAllRows).withState(new Map()));
      batches = result instanceof Batch ? [result] : result;
      pending = [];
    }
    return stream(batches, pending);
  }
}

/** The operator's batches, from its cache if it has one. A cache is filled whole, and again only for a new column. */
export function run(operator: Operator, demand: Demand): Iterable<Batch> {
  const { cache } = operator;
  if (!cache) return operator.batches(demand);
  if (!cache.batch || [...demand.columns].some((id) => !cache.requested.has(id))) {
    const columns = new Set([...cache.requested, ...demand.columns]);
    cache.batch = gather(operator.batches({ columns, rows: Infinity }), 'a cached frame');
    shareAllArrays();
    for (const id of columns) cache.requested.add(id);
  }
  return [cache.batch.only(demand.columns).slice(0, demand.rows)];
}

function* stream(batches: Iterable<Batch>, steps: readonly StreamingStep[]): Iterable<Batch> {
  const states = steps.map((): RunState => new Map());
  const sources = [batches, ...steps.map((step) => step.appended)];
  for (const [first, source] of sources.entries()) {
    if (!source) continue;
    const ahead = steps.slice(first);
    const isFinished = (): boolean => ahead.some((step) => step.isFinished?.());
    if (first > 0 && isFinished()) continue;
    for (const batch of source) {
      yield ahead.reduce((current, step, i) => step.process(current.withState(states[first + i])), batch);
      if (isFinished()) break;
    }
  }
}

function gather(batches: Iterable<Batch>, what: string): Batch {
  const parts: Batch[] = [];
  let rows = 0;
  for (const batch of batches) {
    checkRowCount((rows += batch.length), what);
    parts.push(batch);
  }
  return Batch.concat(parts);
}

/** Those columns of every row, as one batch. `what` names the consumer if there are too many. */
export function collectBatch(operator: Operator, columns: ReadonlySet<number>, what: string): Batch {
  checkRowCount(operator.rowCount ?? 0, what);
  return gather(run(operator, { columns, rows: Infinity }), what);
}

export function idsOf(attributes: readonly Attribute[]): Set<number> {
  return new Set(attributes.map((attribute) => attribute.id));
}
