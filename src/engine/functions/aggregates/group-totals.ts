/** Counts and sums of groups, a batch at a time. */
import { asStoredNumbers } from '../../../core/decimal-vector.js';
import { addLongs, type Long } from '../../../core/long.js';
import type { NumberVector, Vector } from '../../../core/vector.js';
import { sumsExactly } from './frame-sums.js';

/** The array with zeros added up to this length. */
function grown(values: Float64Array, length: number): Float64Array {
  if (values.length === length) return values;
  const longer = new Float64Array(length);
  longer.set(values);
  return longer;
}

function countOnes(mask: Uint8Array): number {
  let count = 0;
  for (let row = 0; row < mask.length; row++) count += mask[row];
  return count;
}

function addValid(values: Float64Array, valid: Uint8Array | null, initial: number): number {
  let sum = initial;
  for (let row = 0; row < values.length; row++) if (valid === null || valid[row]) sum += values[row];
  return sum;
}

export class GroupCounts {
  counts: Float64Array = new Float64Array();

  /** Counts the rows that hold 1 in the mask, or all. */
  add(mask: Uint8Array | null, ids: Int32Array, groupCount: number): void {
    const counts = (this.counts = grown(this.counts, groupCount));
    if (groupCount === 1) counts[0] += mask === null ? ids.length : countOnes(mask);
    else if (mask !== null) for (let row = 0; row < ids.length; row++) counts[ids[row]] += mask[row];
    else for (let row = 0; row < ids.length; row++) counts[ids[row]]++;
  }

  /** 1 for each group that has a row, or `null` if all do. */
  nonEmpty(): Uint8Array | null {
    return this.counts.includes(0) ? Uint8Array.from(this.counts, (count) => Number(count > 0)) : null;
  }
}

/** Adds doubles in the order of the rows. */
export class GroupSums {
  sums: Float64Array = new Float64Array();

  add({ values, valid }: NumberVector, ids: Int32Array, groupCount: number): void {
    const sums = (this.sums = grown(this.sums, groupCount));
    if (groupCount === 1) sums[0] = addValid(values, valid, sums[0]);
    else for (let row = 0; row < values.length; row++) if (valid === null || valid[row]) sums[ids[row]] += values[row];
  }
}

/** Within this of the end of a long, a total may overflow before its next carry. */
const NEAR_OVERFLOW = 2 ** 62;

/** Adds whole numbers exactly: as doubles for as long as those are exact, with a carry for the rest. */
export class ExactGroupSums {
  /** NaN for a group whose every row goes to its carry. */
  private sums: Float64Array = new Float64Array();
  private readonly carries = new Map<number, Long>();

  /** As in Spark, a total stays at the first partial sum for which `hasOverflowed` holds. */
  constructor(private readonly hasOverflowed: (total: Long) => boolean) {}

  /** Every total, unless one has outgrown a double. */
  get small(): Float64Array | undefined {
    return this.carries.size === 0 ? this.sums : undefined;
  }

  add(input: Vector, ids: Int32Array, groupCount: number): void {
    const sums = (this.sums = grown(this.sums, groupCount));
    const numbers = asStoredNumbers(input);
    if (!numbers) {
      for (let row = 0; row < ids.length; row++) this.carry(ids[row], (input.get(row) as Long | null) ?? 0);
      return;
    }
    const { values, valid } = numbers;
    if (groupCount === 1 && !Number.isNaN(sums[0]) && sumsExactly(values, sums[0]))
      return void (sums[0] = addValid(values, valid, sums[0]));
    for (let row = 0; row < values.length; row++) {
      if (valid !== null && !valid[row]) continue;
      const sum = sums[ids[row]] + values[row];
      if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) sums[ids[row]] = sum;
      else this.carry(ids[row], values[row]);
    }
  }

  total(group: number): Long {
    return addLongs(this.carries.get(group) ?? 0, this.sums[group] || 0);
  }

  private carry(group: number, value: Long): void {
    const before = this.total(group);
    const total = this.hasOverflowed(before) ? before : addLongs(before, value);
    this.carries.set(group, total);
    this.sums[group] = Math.abs(Number(total)) < NEAR_OVERFLOW ? 0 : NaN;
  }
}
