import { concatVectors } from '../../../core/concat-vectors.js';
import { isFloating } from '../../../core/data-type.js';
import { filledWith } from '../../../core/gather.js';
import { allRows } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import { evaluate } from '../../expressions/evaluate.js';
import type { Node } from '../../expressions/node.js';
import { isVolatile } from '../../expressions/tree.js';
import { nonEmptyFrames, type Frames } from '../../kernels/frames/frames.js';
import { slidingExtremes } from '../../kernels/frames/sliding-extremes.js';
import { hasNaNOrNegativeZero } from '../../kernels/ordering/irregular-values.js';
import { sortKeys } from '../../kernels/ordering/sort-keys.js';
import * as arg from '../arguments.js';
import { checkOrderable } from '../basic/comparison.js';
import { siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { aggregateNode, bufferFor, withoutNulls } from './aggregate-node.js';
import { guarded } from './filter.js';

/**
 * The row with the smallest key in each frame, or -1. A queue holds the rows that may yet be the smallest, so each
 * row enters and leaves it once.
 */
function smallestRows(
  keys: Float64Array,
  valid: Uint8Array | null,
  { starts, ends }: Frames,
  lastWins: boolean,
): Int32Array {
  const queue = new Int32Array(keys.length);
  const rows = new Int32Array(starts.length);
  for (let i = 0, head = 0, tail = 0, next = 0; i < rows.length; i++) {
    for (const end = ends[i]; next < end; next++) {
      if (valid !== null && !valid[next]) continue;
      const key = keys[next];
      while (tail > head && (lastWins ? keys[queue[tail - 1]] >= key : keys[queue[tail - 1]] > key)) tail--;
      queue[tail++] = next;
    }
    while (head < tail && queue[head] < starts[i]) head++;
    rows[i] = head < tail ? queue[head] : -1;
  }
  return rows;
}

function smallestByGroup(
  keys: Float64Array,
  valid: Uint8Array | null,
  ids: Int32Array,
  count: number,
  lastWins: boolean,
): Int32Array {
  const rows = new Int32Array(count).fill(-1);
  const smallest = new Float64Array(count);
  for (let row = 0; row < keys.length; row++) {
    if (valid !== null && !valid[row]) continue;
    const group = ids[row];
    if (rows[group] >= 0 && (lastWins ? keys[row] > smallest[group] : keys[row] >= smallest[group])) continue;
    rows[group] = row;
    smallest[group] = keys[row];
  }
  return rows;
}

/** Where only the value matters, and not which row holds it. */
function extremeNumbers(all: Vector, allFrames: Frames, ascending: boolean): Vector | undefined {
  if (!(all instanceof NumberVector) || allFrames.shape !== 'sliding') return undefined;
  const [present, frames] = withoutNulls(all, allFrames);
  const { values } = present as NumberVector;
  if (isFloating(all.type) && hasNaNOrNegativeZero(values)) return undefined;
  return new NumberVector(all.type, slidingExtremes(values, frames, ascending ? 1 : -1), nonEmptyFrames(frames));
}

/** Spark never evaluates the value of a row whose ordering is null, so an error there must not surface. */
function whereOrdered(value: Node, ordering: Node): Node {
  return isVolatile(ordering) ? value : guarded(value, ordering, (order, batch) => evaluate(order, batch).validity());
}

/** `min` and `max` take one argument; `min_by` and `max_by` give their first at the extreme of their second. */
export function extreme(ascending: boolean, argumentCount: 1 | 2): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, argumentCount);
    const { args } = site;
    checkOrderable(args[argumentCount - 1].type, siteText(site));
    const lastWins = argumentCount === 2;
    const keyed = (inputs: readonly Vector[]): [Float64Array, Uint8Array | null] => {
      const ordering = inputs[argumentCount - 1];
      return [sortKeys(ordering, { ascending, nullsFirst: false }), ordering.validity()];
    };
    return aggregateNode(site, lastWins ? [whereOrdered(args[0], args[1]), args[1]] : args, {
      type: args[0].type,
      ignoresOrder: argumentCount === 1,
      buffer: bufferFor(...args.map((node) => node.type)),
      over: (inputs, frames) =>
        (lastWins ? undefined : extremeNumbers(inputs[0], frames, ascending)) ??
        inputs[0].take(smallestRows(...keyed(inputs), frames, lastWins)),
      accumulator() {
        let best: readonly Vector[] | undefined;
        const bestOf = (inputs: readonly Vector[], ids: Int32Array, count: number): Vector[] => {
          const rows = smallestByGroup(...keyed(inputs), ids, count, lastWins);
          return inputs.map((input) => input.take(rows));
        };
        return {
          add(inputs, ids, count) {
            const [earlier, later] = [best, bestOf(inputs, ids, count)];
            if (!earlier) return void (best = later);
            const both = later.map((values, position) => concatVectors(values.type, [earlier[position], values]));
            best = bestOf(
              both,
              filledWith(new Int32Array(both[0].length), [allRows(earlier[0].length), allRows(count)]),
              count,
            );
          },
          result: () => (best as readonly Vector[])[0],
        };
      },
    });
  };
}

export const extremeAggregates: FunctionTable = {
  min: extreme(true, 1),
  max: extreme(false, 1),
};
