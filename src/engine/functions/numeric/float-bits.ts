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
