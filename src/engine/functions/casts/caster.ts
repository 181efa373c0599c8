import { isDateOrTimestamp, isInterval, isNested } from '../../../core/data-type.js';
import { trimControls } from '../../../core/datetime/text.js';
import { datumFormatter, encodeUtf8 } from '../../../core/datum-text.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import { INTEGRAL_BITS, type Long } from '../../../core/long.js';
import { sameType } from '../../../core/type-names.js';
import { isIntegral } from '../../../core/data-type.js';
import type { Conversion } from './cast-failure.js';
import { numericCaster, type Caster } from './numeric-casts.js';
import { intervalCaster, timestampToNumber, toDateOrTimestamp } from './temporal-casts.js';

/** The function that carries out a cast which `canCast` allows. Null stays null. */
export function casterFor(conversion: Conversion): (value: Datum) => Datum {
  const cast = valueCaster(conversion) as (value: Datum) => Datum;
  return (value) => (value === null ? null : cast(value));
}

function valueCaster(conversion: Conversion): Caster {
  const { from, to, mode, zone } = conversion;
  if (from.kind === 'void' || sameType(from, to)) return (value) => value;
  if (to.kind === 'string') return datumFormatter(from, zone, mode === 'legacy' ? 'lenient cast' : 'cast');
  if (isNested(to)) return nestedCaster(conversion);
  if (to.kind === 'binary') return isIntegral(from) ? bigEndian(INTEGRAL_BITS[from.kind]) : encodeUtf8;
  if (isInterval(from) || isInterval(to) || to.kind === 'calendar_interval') return intervalCaster(conversion);
  if (isDateOrTimestamp(to)) return toDateOrTimestamp(conversion);
  if (from.kind === 'date') return () => null;
  if (to.kind === 'boolean') return from.kind === 'string' ? textToBoolean(conversion) : (x: Long) => Number(x) !== 0;
  return from.kind === 'timestamp' ? timestampToNumber(conversion) : numericCaster(conversion);
}

function textToBoolean(conversion: Conversion): Caster {
  return (text: string) => {
    const word = trimControls(text).toLowerCase();
    if (['t', 'true', 'y', 'yes', '1'].includes(word)) return true;
    return ['f', 'false', 'n', 'no', '0'].includes(word) ? false : conversion.malformed(text);
  };
}

function bigEndian(bits: number): Caster {
  return (value: Long) =>
    Uint8Array.from({ length: bits / 8 }, (_, i) => Number((BigInt(value) >> BigInt(bits - 8 - 8 * i)) & 0xffn));
}

function nestedCaster(conversion: Conversion): Caster {
  const { from, to } = conversion;
  if (from.kind === 'array' && to.kind === 'array') {
    const element = casterFor(conversion.between(from.element, to.element));
    return (items: Datum[]) => items.map(element);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const key = casterFor(conversion.between(from.key, to.key));
    const value = casterFor(conversion.between(from.value, to.value));
    return (map: MapDatum) => ({ keys: map.keys.map(key), values: map.values.map(value) });
  }
  if (from.kind !== 'struct' || to.kind !== 'struct') throw new Error(`No cast from ${from.kind} to ${to.kind}`);
  const fields = from.fields.map((field, i) => casterFor(conversion.between(field.type, to.fields[i].type)));
  return (items: Datum[]) => items.map((item, i) => fields[i](item));
}
