/** The rank from 0 to pick among `count` values. It is never asked about 0. */
export type RankRule = (count: number) => number;

const MAX_REMEMBERED = 1 << 16;

/** Remembers a rule's answers, since frames keep meeting the same few counts. */
export class RankTable {
  /** One more than the rank, so that 0 means unknown. */
  private readonly known: Int32Array;

  constructor(
    private readonly rule: RankRule,
    maxCount: number,
  ) {
    this.known = new Int32Array(Math.min(maxCount + 1, MAX_REMEMBERED));
  }

  rankAmong(count: number): number {
    if (count >= this.known.length) return this.rule(count) | 0;
    return (this.known[count] || (this.known[count] = this.rule(count) + 1)) - 1;
  }
}
