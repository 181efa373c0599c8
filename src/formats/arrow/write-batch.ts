/** Vectors to Arrow's buffers. The library's builders are passed over, as they take times in milliseconds. */
import type { DataType } from '../../core/data-type.js';
import type { Datum, MapDatum } from '../../core/datum.js';
import { ValueError } from '../../core/errors.js';
import { fitsIntegral, type Long } from '../../core/long.js';
import { flechette, type ArrowBatch, type ArrowField, type ArrowType } from './flechette.js';

type Buffers = Pick<ConstructorParameters<ReturnType<typeof flechette>['Batch']>[0], 'values' | 'offsets' | 'children'>;
type Items = readonly Datum[];

const NUMBER_ARRAYS = {
  byte: Int8Array,
  short: Int16Array,
  integer: Int32Array,
  date: Int32Array,
  year_month_interval: Int32Array,
  float: Float32Array,
  double: Float64Array,
};

export function writeBatch(items: Items, type: DataType, arrowType: ArrowType): ArrowBatch {
  const nullCount = items.reduce<number>((count, item) => (item === null ? count + 1 : count), 0);
  const validity = nullCount === 0 ? new Uint8Array(0) : bitmap(items, (item) => item !== null);
  const { children = [] } = arrowType as { children?: ArrowField[] };
  const buffers = buffersOf(items, type, children);
  return new (flechette().Batch)({ length: items.length, nullCount, type: arrowType, validity, ...buffers });
}

function buffersOf(items: Items, type: DataType, children: readonly ArrowField[]): Buffers {
  switch (type.kind) {
    case 'void':
      return {};
    case 'boolean':
      return { values: bitmap(items, (item) => item === true) };
    case 'long':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'day_time_interval':
      return fixedWidth<Long>(items, 8, (view, at, value) => view.setBigInt64(at, BigInt(value), true));
    case 'decimal':
      return fixedWidth(items, 16, writeDecimal);
    case 'calendar_interval':
      return fixedWidth(items, 16, writeCalendarInterval);
    case 'string':
      return textBuffers(items as (string | null)[]);
    case 'binary':
      return binaryBuffers(items as (Uint8Array | null)[]);
    case 'array': {
      const lists = items.map((item) => (item ?? []) as Items);
      return { offsets: offsetsOf(lists), children: [writeBatch(lists.flat(), type.element, children[0].type)] };
    }
    case 'map': {
      const maps = items.map((item) => (item ?? { keys: [], values: [] }) as MapDatum);
      const entries = maps.map(({ keys, values }) => keys.map((key, i) => [key, values[i]]));
      const fields = [type.key, type.value].map((part) => ({ name: '', type: part, nullable: true }));
      return buffersOf(entries, { kind: 'array', element: { kind: 'struct', fields }, containsNull: false }, children);
    }
    case 'struct':
      return {
        children: type.fields.map((field, position) => {
          const values = items.map((item) => (item === null ? null : (item as Items)[position]));
          return writeBatch(values, field.type, children[position].type);
        }),
      };
    default:
      return { values: new NUMBER_ARRAYS[type.kind](items as number[]) };
  }
}

function bitmap(items: Items, isSet: (item: Datum) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(items.length / 8));
  for (let row = 0; row < items.length; row++) if (isSet(items[row])) bits[row >> 3] |= 1 << (row & 7);
  return bits;
}

function fixedWidth<Item>(
  items: Items,
  width: number,
  write: (view: DataView, at: number, item: Item) => void,
): Buffers {
  const view = new DataView(new ArrayBuffer(items.length * width));
  for (let row = 0; row < items.length; row++) if (items[row] !== null) write(view, row * width, items[row] as Item);
  return { values: new Uint8Array(view.buffer) };
}

function writeDecimal(view: DataView, at: number, unscaled: bigint): void {
  view.setBigInt64(at, unscaled, true);
  view.setBigInt64(at + 8, unscaled >> 64n, true);
}

function writeCalendarInterval(view: DataView, at: number, [months, days, micros]: [number, number, Long]): void {
  const nanoseconds = BigInt(micros) * 1000n;
  if (!fitsIntegral(nanoseconds, 'long')) throw new ValueError(`An interval of ${micros} µs is too long for Arrow.`);
  view.setInt32(at, months, true);
  view.setInt32(at + 4, days, true);
  view.setBigInt64(at + 8, nanoseconds, true);
}

function offsetsOf(items: readonly ({ length: number } | null)[]): Int32Array {
  const offsets = new Int32Array(items.length + 1);
  for (let row = 0; row < items.length; row++) offsets[row + 1] = offsets[row] + (items[row]?.length ?? 0);
  return offsets;
}

function textBuffers(items: readonly (string | null)[]): Buffers {
  const encoder = new TextEncoder();
  const ascii = encoder.encode(items.join(''));
  const offsets = offsetsOf(items);
  if (ascii.length === offsets[items.length]) return { offsets, values: ascii };
  return binaryBuffers(items.map((item) => encoder.encode(item ?? '')));
}

function binaryBuffers(items: readonly (Uint8Array | null)[]): Buffers {
  const offsets = offsetsOf(items);
  const values = new Uint8Array(offsets[items.length]);
  items.forEach((item, row) => values.set(item ?? [], offsets[row]));
  return { offsets, values };
}
