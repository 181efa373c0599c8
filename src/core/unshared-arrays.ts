/** Result arrays that nothing else refers to, so that `to_numpy()` can hand one over instead of copying it. */
let unshared = new WeakSet<Float64Array>();

/** An array for a kernel's result, which the kernel must not keep. */
export function newUnsharedArray(length: number): Float64Array {
  const values = new Float64Array(length);
  unshared.add(values);
  return values;
}

/** Call when arrays made so far may be kept, as by a cache or by whoever ran the last query. */
export function shareAllArrays(): void {
  unshared = new WeakSet();
}

/** The array itself if it is unshared, and otherwise a copy. */
export function ownedArray(values: Float64Array): Float64Array {
  return unshared.delete(values) ? values : values.slice();
}
