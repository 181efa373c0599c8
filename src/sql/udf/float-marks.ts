/** Ported Python defines its UDFs and RDDs under `markingFloats`, and they must keep `1.0` a float when they run. */
import { DOUBLE, isFloating } from '../../core/data-type.js';
import { Float } from '../../core/float.js';
import { markingFloats, scalarResult } from '../../core/result-types.js';
import { rowLayout, rowMaker, type Row } from '../../core/row.js';

export function isMarkingFloats(): boolean {
  return typeof scalarResult(0, DOUBLE) !== 'number';
}

/** The function, marking floats whenever it is called if they are being marked now. */
export function keepingFloatMarks<Args extends unknown[], Result>(
  f: (...args: Args) => Result,
): (...args: Args) => Result {
  return isMarkingFloats() ? (...args) => markingFloats(() => f(...args)) : f;
}

/** Rows of one frame, with each double as a `Float`. */
export function* withFloatsMarked(rows: Iterable<Row>): Generator<Row> {
  let makeRow: ((values: readonly unknown[]) => Row) | undefined;
  for (const row of rows) {
    const layout = rowLayout(row);
    const isDouble = (position: number): boolean => layout.types !== undefined && isFloating(layout.types[position]);
    const values = [...row].map((value, i) => (value !== null && isDouble(i) ? new Float(value as number) : value));
    yield (makeRow ??= rowMaker(layout, values.length))(values);
  }
}
