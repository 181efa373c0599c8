const SIZE = 624;
const SHIFT = 397;

/** The Mersenne Twister of Python's `random`, NumPy and Spark's `uuid` and `shuffle`, so a seed gives their numbers. */
export class Twister {
  readonly #state = new Uint32Array(SIZE);
  #position = SIZE;
  /** Normal deviates come in pairs. */
  spareNormal: number | undefined;

  /** NumPy's seeding. */
  constructor(seed: number = Math.random() * 2 ** 32) {
    this.#state[0] = seed;
    for (let i = 1; i < SIZE; i++) this.#state[i] = this.#scrambled(i - 1, 1_812_433_253) + i;
  }

  /** Python's seeding, from the 32-bit words of the seed's magnitude. */
  static fromInteger(seed: number | bigint): Twister {
    const digits =
      BigInt(seed)
        .toString(16)
        .match(/\w{1,8}(?=(?:\w{8})*$)/g) ?? [];
    return Twister.fromWords(digits.reverse().map((word) => parseInt(word, 16)));
  }

  static fromWords(words: readonly number[]): Twister {
    const twister = new Twister(19_650_218);
    const state = twister.#state;
    let i = 1;
    const mix = (factor: number, addend: number): void => {
      state[i] = (state[i] ^ twister.#scrambled(i - 1, factor)) + addend;
      if (++i === SIZE) [state[0], i] = [state[SIZE - 1], 1];
    };
    for (let k = 0; k < Math.max(SIZE, words.length); k++) mix(1_664_525, words[k % words.length] + (k % words.length));
    for (let k = 1; k < SIZE; k++) mix(1_566_083_941, -i);
    state[0] = 0x8000_0000;
    return twister;
  }

  word(): number {
    if (this.#position === SIZE) this.#refill();
    let bits = this.#state[this.#position++];
    bits ^= bits >>> 11;
    bits ^= (bits << 7) & 0x9d2c_5680;
    bits ^= (bits << 15) & 0xefc6_0000;
    return (bits ^ (bits >>> 18)) >>> 0;
  }

  /** A whole number from 0 up to `count`, drawn as Python draws it. */
  below(count: number): number {
    const width = count.toString(2).length;
    for (;;) {
      const value = width <= 32 ? this.word() >>> (32 - width) : this.word() + (this.word() >>> (64 - width)) * 2 ** 32;
      if (value < count) return value;
    }
  }

  /** From 0 up to 1. */
  fraction(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  #scrambled(position: number, factor: number): number {
    return Math.imul(this.#state[position] ^ (this.#state[position] >>> 30), factor);
  }

  #refill(): void {
    const state = this.#state;
    for (let i = 0; i < SIZE; i++) {
      const bits = (state[i] & 0x8000_0000) | (state[(i + 1) % SIZE] & 0x7fff_ffff);
      state[i] = state[(i + SHIFT) % SIZE] ^ (bits >>> 1) ^ (bits & 1 ? 0x9908_b0df : 0);
    }
    this.#position = 0;
  }
}

/** Fisher and Yates' shuffle, in place. `below(n)` draws from 0 to n - 1. */
export function shuffleWith<Items extends { length: number; [position: number]: unknown }>(
  items: Items,
  below: (count: number) => number,
): Items {
  for (let i = items.length - 1; i > 0; i--) {
    const j = below(i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}
