import { str } from '../../core/python-repr.js';
import { addNumbers } from './statistics.js';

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
