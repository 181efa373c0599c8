/** Whether any of the rows is -1, which stands for null. */
export function hasMissingRow(rows: Int32Array): boolean {
  // V8 runs `includes` five times slower on this type.
  return rows.indexOf(-1) >= 0;
}

/**
 * `values[places[i]]` for each `i`. Reading four at a time lets the processor overlap their cache misses, which more
 * than halves the time on a large array.
 */
export function gatherDoubles(values: Float64Array, places: Int32Array): Float64Array {
  const found = new Float64Array(places.length);
  let i = 0;
  for (; i + 4 <= places.length; i += 4) {
    const a = values[places[i]];
    const b = values[places[i + 1]];
    const c = values[places[i + 2]];
    const d = values[places[i + 3]];
    found[i] = a;
    found[i + 1] = b;
    found[i + 2] = c;
    found[i + 3] = d;
  }
  for (; i < places.length; i++) found[i] = values[places[i]];
  return found;
}

/** As `gatherDoubles`; one loop that saw both types would be slower for both. `found` may be `places` itself. */
export function gatherIntegers(
  values: Int32Array,
  places: Int32Array,
  found: Int32Array = new Int32Array(places.length),
): Int32Array {
  let i = 0;
  for (; i + 4 <= places.length; i += 4) {
    const a = values[places[i]];
    const b = values[places[i + 1]];
    const c = values[places[i + 2]];
    const d = values[places[i + 3]];
    found[i] = a;
    found[i + 1] = b;
    found[i + 2] = c;
    found[i + 3] = d;
  }
  for (; i < places.length; i++) found[i] = values[places[i]];
  return found;
}

/** `table[codes[i] + 1]` for each `i`, so that the table's first place answers for the code of null. */
export function lookUpCodes(
  codes: Int32Array,
  table: Int32Array,
  found: Int32Array = new Int32Array(codes.length),
): Int32Array {
  for (let i = 0; i < codes.length; i++) found[i] = table[codes[i] + 1];
  return found;
}

export function filledWith<Whole extends Float64Array | Int32Array | Uint8Array>(
  whole: Whole,
  parts: readonly ArrayLike<number>[],
): Whole {
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
