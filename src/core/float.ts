import { ValueError } from './errors.js';

const FLOAT_TEXT = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf|infinity|nan)$/;

/** A number marked as a double, because JavaScript cannot tell `1` from `1.0`. */
export class Float {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }

  toString(): string {
    return floatRepr(this.value);
  }
}

/** Marks a number as a double: `F.lit(float(1))` is `1.0`. Also reads text, such as `'nan'` and `'-inf'`. */
export function float(value: number | bigint | string | Float): Float {
  if (typeof value !== 'string') return new Float(Number(value));
  const text = value
    .trim()
    .toLowerCase()
    .replace(/(?<=\d)_(?=\d)/g, '');
  if (!FLOAT_TEXT.test(text)) throw new ValueError(`could not convert string to float: '${value}'`);
  return new Float(Number(text.replace(/inf(inity)?/, 'Infinity')));
}

/** Whether an unmarked number counts as an integer: it is whole, exact and not -0. */
export function isWholeNumber(value: number): boolean {
  return Number.isSafeInteger(value) && !Object.is(value, -0);
}

/** A double as Python prints it. */
export function floatRepr(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const magnitude = Math.abs(value);
  if (magnitude < 1e-4 || magnitude >= 1e16) return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}
