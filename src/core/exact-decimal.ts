import { Decimal } from './decimal.js';

/** Every digit of a finite double. */
export function exactDecimal(value: number): Decimal {
  let scale = 0;
  let whole = value;
  for (; !Number.isInteger(whole); scale++) whole *= 2;
  return new Decimal(BigInt(whole) * 5n ** BigInt(scale), scale);
}
