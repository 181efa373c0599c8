import { Float } from '../../core/float.js';
import { str } from '../../core/python-repr.js';

/** A value for functions to read. In one process it is simply held. */
export class Broadcast<T> {
  constructor(readonly value: T) {}

  unpersist(): void {}

  destroy(): void {}
}

/** How an accumulator adds values that are not numbers. */
export interface AccumulatorParam<T> {
  addInPlace(sum: T, term: T): T;
}

function addNumbers(sum: unknown, term: unknown): unknown {
  const total = Number(sum) + Number(term);
  return sum instanceof Float || term instanceof Float ? new Float(total) : total;
}

/** A total that functions add to. */
export class Accumulator<T> {
  readonly #adder: AccumulatorParam<T>;

  constructor(
    public value: T,
    adder?: AccumulatorParam<T>,
  ) {
    this.#adder = adder ?? { addInPlace: addNumbers as AccumulatorParam<T>['addInPlace'] };
  }

  add(term: T): void {
    this.value = this.#adder.addInPlace(this.value, term);
  }

  /** Python's `+=`. */
  __iadd__(term: T): this {
    this.add(term);
    return this;
  }

  toString(): string {
    return str(this.value);
  }
}
