import { callable } from '../../core/class-composition.js';
import { AssertionError } from '../../core/errors.js';
import type { Row } from '../../core/row.js';
import type { Value } from '../../core/value.js';
import type { DataFrame } from './dataframe.js';

export class ObservationClass {
  #metrics: DataFrame | undefined;

  constructor(readonly name?: string) {}

  /** The aggregates by name. They are computed now, over all the rows, whatever actions have run. */
  get get(): Record<string, Value> {
    if (!this.#metrics) throw new AssertionError('Pass the Observation to df.observe() first.');
    return (this.#metrics.first() as Row).asDict();
  }

  /** @internal */
  _attach(metrics: DataFrame): void {
    if (this.#metrics) throw new AssertionError('An Observation can be used only once.');
    this.#metrics = metrics;
  }
}

/** Receives the aggregates of `df.observe(observation, ...)`. */
export const Observation = callable(ObservationClass);
export type Observation = ObservationClass;
