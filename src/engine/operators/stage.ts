import { Batch, RunState } from '../expressions/batch.js';
import { checkRowCount } from '../expressions/limits.js';
import type { Attribute } from '../expressions/node.js';
import type { QueryContext } from '../expressions/query-context.js';
import { gather } from './collect.js';
import { Operator, type Demand, type Reading } from './operator.js';

/** One run of a stage. */
export type Step = StreamingStep | GatheringStep | ReducingStep;

export interface StreamingStep extends Pick<Reading, 'effect'> {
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
interface GatheringStep extends Pick<Reading, 'effect'> {
  readonly input: Demand;
  readonly source?: undefined;
  /** What to call the step in an error. */
  readonly holdsAllRows: string;
  /** Work on each batch that leaves less to gather. */
  readonly prepare?: (batch: Batch) => Batch;
  process(all: Batch): Batch | Iterable<Batch>;
}

/** A step that goes through its whole input, and keeps only what it makes of that. */
interface ReducingStep extends Pick<Reading, 'effect'> {
  readonly input: Demand;
  readonly source?: undefined;
  readonly holdsAllRows?: undefined;
  reduce(batches: Iterable<Batch>): Batch;
}

interface StageShape {
  /** The input's own columns if left out. */
  readonly output?: readonly Attribute[];
  readonly rowCount?: number;
  /** Its rows are not those of its input, or must not show where they came from. */
  readonly hidesInput?: boolean;
  /** By default those of the input, unless that is hidden. */
  readonly hidden?: readonly Attribute[];
}

/** An operator that streams one input. A chain of stages runs in a loop, so that its length never deepens the stack. */
export abstract class Stage extends Operator {
  private readonly hidesInput: boolean;

  constructor(
    readonly input: Operator,
    { output = input.output, rowCount, hidesInput = false, hidden = hidesInput ? [] : input.hidden }: StageShape = {},
  ) {
    super(output, rowCount, hidden);
    this.hidesInput = hidesInput;
  }

  get inputs(): readonly Operator[] {
    return [this.input];
  }

  override get reachableInput(): Operator | undefined {
    return this.hidesInput ? undefined : this.input;
  }

  /** Must do no work until its functions are called. */
  protected abstract step(demand: Demand, query: QueryContext): Step;

  reading(demand: Demand, query: QueryContext): Reading {
    const { input, source = this.input, effect } = this.step(demand, query);
    return { inputs: [[source, input]], effect };
  }

  batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    return Stage.runChain(this, demand, query);
  }

  private static runChain(last: Stage, demand: Demand, query: QueryContext): Iterable<Batch> {
    const steps: Step[] = [];
    let source: Operator = last;
    while (source instanceof Stage) {
      const step: Step = source.step(demand, query);
      if (step.holdsAllRows) checkRowCount(source.input.rowCount ?? 0, step.holdsAllRows);
      steps.push(step);
      demand = step.input;
      source = step.source ?? source.input;
    }
    let batches = source.batches(demand, query);
    let pending: StreamingStep[] = [];
    for (const step of steps.reverse()) {
      if ('reduce' in step) {
        [batches, pending] = [[step.reduce(stream(batches, pending, query))], []];
        continue;
      }
      if (step.holdsAllRows === undefined) {
        pending.push(step);
        continue;
      }
      if (step.prepare) pending.push({ input: step.input, process: step.prepare });
      const all = gather(stream(batches, pending, query), step.holdsAllRows);
      const result = step.process(all.withState(new RunState(query)));
      batches = result instanceof Batch ? [result] : result;
      pending = [];
    }
    return stream(batches, pending, query);
  }
}

/** The step of a stage that has nothing to do. */
export function passing(demand: Demand): StreamingStep {
  return { input: demand, process: (batch) => batch };
}

function* stream(batches: Iterable<Batch>, steps: readonly StreamingStep[], query: QueryContext): Iterable<Batch> {
  const states = steps.map(() => new RunState(query));
  const sources = [batches, ...steps.map((step) => step.appended)];
  for (const [first, source] of sources.entries()) {
    if (!source) continue;
    const ahead = steps.slice(first);
    const isFinished = (): boolean => ahead.some((step) => step.isFinished?.());
    if (first > 0 && isFinished()) continue;
    for (const batch of source) {
      query.throwIfAborted();
      yield ahead.reduce((current, step, i) => step.process(current.withState(states[first + i])), batch);
      if (isFinished()) break;
    }
  }
}
