/** V8 compiles a function that is called often far better than one long loop that it must enter half way. */
const BLOCK = 2048;

/** The smallest and largest of the valid values, which must not be NaN. Infinity and -Infinity if there is none. */
export function extremes(values: Float64Array, valid: Uint8Array | null = null): Float64Array {
  const range = Float64Array.of(Infinity, -Infinity);
  for (let from = 0; from < values.length; from += BLOCK) {
    widen(range, values, valid, from, Math.min(from + BLOCK, values.length));
  }
  return range;
}

function widen(range: Float64Array, values: Float64Array, valid: Uint8Array | null, from: number, to: number): void {
  let min = range[0];
  let max = range[1];
  for (let row = from; row < to; row++) {
    if (valid !== null && !valid[row]) continue;
    const value = values[row];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  range[0] = min;
  range[1] = max;
}
