import { repr } from './python-repr.js';
import type { Scalar } from './value.js';

/** Python's `start:stop:step`, with null for a part that is left out. */
export class Slice<Bound = Scalar> {
  constructor(
    readonly start: Bound | null,
    readonly stop: Bound | null,
    readonly step: number | null,
  ) {}

  toString(): string {
    return `slice(${repr(this.start)}, ${repr(this.stop)}, ${repr(this.step)})`;
  }
}

/** `slice(1, 3)` is `1:3` and `slice()` is `:`. As in Python, `slice(3)` is `:3`; `3:` is `slice(3, null)`. */
export function slice<Bound = Scalar>(
  ...parts: [start?: Bound | null, stop?: Bound | null, step?: number | null]
): Slice<Bound> {
  const [start = null, stop = null, step = null] = parts;
  return parts.length === 1 ? new Slice<Bound>(null, start, null) : new Slice<Bound>(start, stop, step);
}
