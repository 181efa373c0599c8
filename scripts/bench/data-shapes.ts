/** A seeded stream of doubles from 0 to 1, with 53 random bits each. */
export function randomStream(seed: number): () => number {
  const word = (): number => {
    seed = (seed + 0x9e3779b9) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  };
  return () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
}

type Shape = (random: () => number, row: number, previous: number) => number;

/** NaN stands for a missing value. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  uniform: (random) => random(),
  'random walk': (random, _, previous) => previous + random() - 0.5,
  'heavy tails': (random) => Math.tan(Math.PI * (random() - 0.5)),
  ties: (random) => Math.floor(random() * 10),
  seasonal: (random, row) => 10 * Math.sin((2 * Math.PI * row) / 1440) + random(),
  sorted: (random, _, previous) => previous + random(),
  '10% null': (random) => (random() < 0.1 ? NaN : random()),
};

export function series(shape: string, length: number): Float64Array {
  const random = randomStream(1);
  const values = new Float64Array(length);
  for (let row = 0; row < length; row++) values[row] = SHAPES[shape](random, row, values[row - 1] ?? 0);
  return values;
}
