/**
 * Adds each frame afresh from left to right, as Spark does. One frame's steps wait for each other, so many frames go
 * side by side. Some results past the last are written too, and mean nothing.
 */
import { INPUT, OUTPUT, SORTED } from './memory';

/** The bytes of the frames whose squares are added side by side. */
const STRETCH: usize = 512;

export function foldSums(frames: i32, width: i32): void {
  for (let first: usize = 0; first < <usize>(frames << 3); first += 96) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    for (let at = first, end = first + (width << 3); at < end; at += 8) {
      a = f64x2.add(a, v128.load(at, INPUT));
      b = f64x2.add(b, v128.load(at, INPUT + 16));
      c = f64x2.add(c, v128.load(at, INPUT + 32));
      d = f64x2.add(d, v128.load(at, INPUT + 48));
      e = f64x2.add(e, v128.load(at, INPUT + 64));
      f = f64x2.add(f, v128.load(at, INPUT + 80));
    }
    v128.store(first, a, OUTPUT);
    v128.store(first, b, OUTPUT + 16);
    v128.store(first, c, OUTPUT + 32);
    v128.store(first, d, OUTPUT + 48);
    v128.store(first, e, OUTPUT + 64);
    v128.store(first, f, OUTPUT + 80);
  }
}

/** The sum of squared deviations of each frame. The divisions set its pace, so the state can stay in memory. */
export function foldSquares(frames: i32, width: i32): void {
  for (let first: usize = 0; first < <usize>(frames << 3); first += STRETCH) {
    memory.fill(SORTED, 0, STRETCH);
    memory.fill(OUTPUT + first, 0, STRETCH);
    for (let row = 0; row < width; row++) {
      const count = f64x2.splat(<f64>(row + 1));
      const values = first + (row << 3);
      for (let at: usize = 0; at < STRETCH; at += 16) {
        const mean = v128.load(at, SORTED);
        const delta = f64x2.sub(v128.load(values + at, INPUT), mean);
        const step = f64x2.div(delta, count);
        v128.store(at, f64x2.add(mean, step), SORTED);
        v128.store(
          first + at,
          f64x2.add(v128.load(first + at, OUTPUT), f64x2.mul(delta, f64x2.sub(delta, step))),
          OUTPUT,
        );
      }
    }
  }
}
