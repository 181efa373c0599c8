/** `histogram_numeric`: the streaming histogram of Ben-Haim and Tom-Tov. */
import { arrayType, DOUBLE, structType, type DataType } from '../../../../core/data-type.js';
import type { Datum } from '../../../../core/datum.js';
import { mismatch } from '../../../expressions/mismatch.js';
import * as arg from '../../arguments.js';
import { constantArgument, siteText, type FunctionTable } from '../../definition.js';
import { aggregateNode, withoutNulls } from '../aggregate-node.js';
import { foldFrames } from '../fold.js';
import { asDoubles, fromDoubles, measureOrTime } from '../measures.js';

const MULTIPLIER = 0x5deece66dn;
const SPARK_SEED = 31183n;

class Histogram {
  readonly bins: { x: number; y: number }[] = [];
  /** The state of a `java.util.Random`, which settles ties between gaps. */
  private seed = SPARK_SEED ^ MULTIPLIER;

  constructor(private readonly capacity: number) {}

  add(value: number): void {
    const { bins } = this;
    const after = bins.findLastIndex((bin) => bin.x <= value);
    if (bins[after]?.x === value) bins[after].y++;
    else bins.splice(after + 1, 0, { x: value, y: 1 });
    if (bins.length <= this.capacity) return;
    const at = this.narrowestGap();
    const [left, right] = [bins[at], bins[at + 1]];
    const y = left.y + right.y;
    bins.splice(at, 2, { x: left.x * (left.y / y) + (right.x / y) * right.y, y });
  }

  private narrowestGap(): number {
    const gap = (at: number): number => this.bins[at + 1].x - this.bins[at].x;
    let narrowest = 0;
    for (let at = 1, ties = 1; at < this.bins.length - 1; at++) {
      if (gap(at) < gap(narrowest)) [narrowest, ties] = [at, 1];
      else if (gap(at) === gap(narrowest) && this.nextDouble() <= 1 / ++ties) narrowest = at;
    }
    return narrowest;
  }

  private nextDouble(): number {
    const next = (bits: bigint): number => {
      this.seed = BigInt.asUintN(48, this.seed * MULTIPLIER + 11n);
      return Number(this.seed >> (48n - bits));
    };
    return (next(26n) * 2 ** 27 + next(27n)) / 2 ** 53;
  }
}

function binsOf({ bins }: Histogram, type: DataType): Datum {
  const centres = fromDoubles(
    type,
    Float64Array.from(bins, ({ x }) => (type.kind === 'float' ? Math.fround(x) : x)),
    null,
  );
  return bins.length === 0 ? null : bins.map(({ y }, at) => [centres.get(at), y]);
}

export const histogramAggregates: FunctionTable = {
  histogram_numeric(site) {
    const [input, bins] = arg.check(site, [measureOrTime, arg.integer]);
    const capacity = constantArgument(site, bins, 'nBins') as number;
    if (capacity < 2) throw mismatch('VALUE_OUT_OF_RANGE', siteText(site), 'there must be at least 2 bins');
    const fields = [
      { name: 'x', type: input.type, nullable: true },
      { name: 'y', type: DOUBLE, nullable: true },
    ];
    const type = arrayType(structType(fields));
    return aggregateNode(site, [input], {
      type,
      sql: siteText(site),
      buffer: 'object',
      over([all], allFrames) {
        const [values, frames] = withoutNulls(all, allFrames);
        const numbers = asDoubles(values);
        // The result depends on the order of insertion, so partial histograms cannot be merged.
        return foldFrames(type, frames, {
          create: () => new Histogram(capacity),
          add: (state, row) => state.add(numbers[row]),
          result: (state) => binsOf(state, input.type),
        });
      },
    });
  },
};
