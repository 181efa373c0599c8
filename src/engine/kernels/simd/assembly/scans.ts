import { INPUT } from './memory';

/** Whether the values never fall, or with a `sign` of -1 never rise. */
export function isMonotonic(values: usize, size: i32, sign: f64): bool {
  const signs = f64x2.splat(sign);
  const last = values + ((size - 1) << 3);
  let at = values;
  for (; at + 16 <= last; at += 16) {
    if (v128.any_true(f64x2.gt(f64x2.mul(signs, v128.load(at)), f64x2.mul(signs, v128.load(at, 8))))) return false;
  }
  return at === last || sign * load<f64>(at) <= sign * load<f64>(at, 8);
}

/** Whether any of the first `size` inputs is NaN or -0. */
export function isIrregular(size: i32): bool {
  store<f64>(size << 3, 0, INPUT);
  let found = i64x2.splat(0);
  for (let at = 0; at < size << 3; at += 16) {
    const pair = v128.load(at, INPUT);
    found = v128.or(found, v128.or(f64x2.ne(pair, pair), i64x2.eq(pair, i64x2.splat(i64.MIN_VALUE))));
  }
  return v128.any_true(found);
}
