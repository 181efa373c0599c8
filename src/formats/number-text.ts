/** Numbers as the JVM's parsers read them, which is more strictly than a cast does. `undefined` means malformed. */
import type { DecimalType, IntegralKind } from '../core/data-type.js';
import { fitsPrecision, rescale, type Decimal } from '../core/decimal.js';
import { trimControls } from '../core/datetime/text.js';
import { fitsIntegral, toLong, type Long } from '../core/long.js';

const DOUBLE_TEXT = /^[+-]?(?:NaN|Infinity|((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?)$/;
const LARGEST_USEFUL_SCALE = 1000;

export function parseIntegral(text: string, kind: IntegralKind): Long | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = text.length < 16 ? Number(text) + 0 : toLong(BigInt(text));
  return fitsIntegral(value, kind) ? value : undefined;
}

export function parseDouble(text: string): number | undefined {
  const trimmed = trimControls(text);
  return DOUBLE_TEXT.test(trimmed) ? parseFloat(trimmed) : undefined;
}

/** The unscaled value in the type, rounded half up. */
export function fitDecimal(value: Decimal | null, type: DecimalType): bigint | undefined {
  if (value === null || Math.abs(value.scale) > LARGEST_USEFUL_SCALE) return undefined;
  const unscaled = rescale(value.unscaled, value.scale, type.scale);
  return fitsPrecision(unscaled, type.precision) ? unscaled : undefined;
}
