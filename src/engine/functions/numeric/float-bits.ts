/** A number's IEEE 754 bits, with the one NaN that Java uses. */

const view = new DataView(new ArrayBuffer(8));

export function floatBits(value: number): number {
  view.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : view.getInt32(0);
}

export function doubleBits(value: number): bigint {
  view.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff8000000000000n : view.getBigInt64(0);
}

/** The sign, the exponent and the first 20 bits of the fraction. */
export function highWord(value: number): number {
  view.setFloat64(0, value);
  return view.getInt32(0);
}

export function fromHighWord(word: number): number {
  view.setInt32(0, word);
  view.setInt32(4, 0);
  return view.getFloat64(0);
}

/** Keeps so few bits that the product of two such numbers is exact. */
export function leadingPart(value: number): number {
  return fromHighWord(highWord(value));
}
