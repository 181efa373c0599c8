import { LONG } from '../../../core/data-type.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import { addLongs, multiplyLongs } from '../../../core/long.js';
import { buildVector } from '../../../core/vector-builder.js';
import { SequenceVector, type Vector } from '../../../core/vector.js';
import type { Range } from '../../../plan/relation.js';
import { Batch } from '../../expressions/batch.js';
import { newAttribute } from '../../expressions/node.js';
import { namesText } from '../description.js';
import { Source, type Demand } from '../operator.js';

const FIRST_RANGE_BATCH = 1024;
const LARGEST_RANGE_BATCH = 1 << 20;

function rangeLength({ start, end, step }: Range): number {
  if (step === 0) throw new IllegalArgumentException(null, "A range's step cannot be 0.");
  const [span, stride] = [BigInt(end) - BigInt(start), BigInt(step)];
  return Math.max(0, Number((span + stride - (stride > 0n ? 1n : -1n)) / stride));
}

export class RangeScan extends Source {
  declare readonly rowCount: number;

  constructor(private readonly range: Range) {
    super([newAttribute({ name: 'id', type: LONG, nullable: false })], rangeLength(range));
  }

  describe(): string {
    return `RangeScan ${namesText(this.output)}`;
  }

  /** Batches start small and grow, so that a filter under a limit stops early. */
  *batches(demand: Demand): Iterable<Batch> {
    const total = Math.min(this.rowCount, demand.rows);
    let done = 0;
    do {
      const length = Math.min(total - done, Math.max(FIRST_RANGE_BATCH, 7 * done), LARGEST_RANGE_BATCH);
      yield new Batch(length, new Map([[this.output[0].id, this.ids(done, length)]]));
      done += length;
    } while (done < total);
  }

  private ids(offset: number, length: number): Vector {
    const { start, step } = this.range;
    const first = addLongs(start, multiplyLongs(offset, step));
    const span = multiplyLongs(length, step);
    if (typeof first === 'number' && typeof span === 'number' && Number.isSafeInteger(first + span)) {
      return new SequenceVector(LONG, first, Number(step), length);
    }
    return buildVector(LONG, length, (row) => addLongs(first, multiplyLongs(row, step)));
  }
}
