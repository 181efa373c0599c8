/**
 * The theta sketch of Apache DataSketches: every hash of a set that lies below a threshold, theta. The hashes are an
 * even sample, so set operations on them estimate those on the sets. A tuple sketch keeps a summary with each hash.
 */

export const MAX_THETA = 2n ** 63n - 1n;

export interface Sketch<Summary> {
  readonly theta: bigint;
  readonly entries: ReadonlyMap<bigint, Summary>;
}

export type Combine<Summary> = (left: Summary, right: Summary) => Summary;

export const EMPTY_SKETCH: Sketch<never> = { theta: MAX_THETA, entries: new Map<bigint, never>() };

/** Known to stand for no items. A sketch whose sample merely holds none is not empty. */
export function isEmpty({ theta, entries }: Sketch<unknown>): boolean {
  return entries.size === 0 && theta === MAX_THETA;
}

export function sampledShare({ theta }: Sketch<unknown>): number {
  return Number(theta) / Number(MAX_THETA);
}

export function estimate(sketch: Sketch<unknown>): number {
  return sketch.entries.size / sampledShare(sketch);
}

export function sortedHashes({ entries }: Sketch<unknown>): bigint[] {
  return [...BigUint64Array.from(entries.keys()).sort()];
}

/** Collects hashes, and lowers theta whenever it holds too many. */
export class SketchBuilder<Summary> implements Sketch<Summary> {
  theta = MAX_THETA;
  readonly entries = new Map<bigint, Summary>();

  constructor(
    private readonly capacity: number,
    private readonly combine: Combine<Summary>,
  ) {}

  add(hash: bigint, summary: Summary): void {
    if (hash >= this.theta) return;
    const known = this.entries.get(hash);
    this.entries.set(hash, known === undefined ? summary : this.combine(known, summary));
    // The library's table has twice the capacity, and is rebuilt once it is fifteen sixteenths full.
    if (this.entries.size > (2 * this.capacity * 15) / 16) this.lowerTheta(sortedHashes(this)[this.capacity]);
  }

  unite(other: Sketch<Summary>): this {
    if (other.theta < this.theta) this.lowerTheta(other.theta);
    for (const [hash, summary] of other.entries) this.add(hash, summary);
    return this;
  }

  /** A copy with no more entries than the capacity. */
  trimmed(): Sketch<Summary> {
    const theta = sortedHashes(this)[this.capacity] ?? this.theta;
    return { theta, entries: new Map([...this.entries].filter(([hash]) => hash < theta)) };
  }

  private lowerTheta(theta: bigint): void {
    this.theta = theta;
    for (const hash of this.entries.keys()) if (hash >= theta) this.entries.delete(hash);
  }
}

function lowerOf(left: Sketch<unknown>, right: Sketch<unknown>): bigint {
  return left.theta < right.theta ? left.theta : right.theta;
}

export function intersection<Summary>(
  left: Sketch<Summary>,
  right: Sketch<Summary>,
  combine: Combine<Summary>,
): Sketch<Summary> {
  if (isEmpty(left) || isEmpty(right)) return EMPTY_SKETCH;
  const entries = new Map<bigint, Summary>();
  for (const [hash, summary] of left.entries) {
    const other = right.entries.get(hash);
    if (other !== undefined) entries.set(hash, combine(summary, other));
  }
  return { theta: lowerOf(left, right), entries };
}

export function difference<Summary>(left: Sketch<Summary>, right: Sketch<unknown>): Sketch<Summary> {
  if (isEmpty(left)) return left;
  const theta = lowerOf(left, right);
  return { theta, entries: new Map([...left.entries].filter(([hash]) => hash < theta && !right.entries.has(hash))) };
}
