import type { DataType } from '../../core/data-type.js';
import type { Datum, MapDatum } from '../../core/datum.js';
import { unpickledOrder } from '../hash-order.js';

export function holdsMap(type: DataType): boolean {
  if (type.kind === 'array') return holdsMap(type.element);
  return type.kind === 'struct' ? type.fields.some((field) => holdsMap(field.type)) : type.kind === 'map';
}

/** The value with each map in it in the order that `createDataFrame` gives a dict. */
export function withMapsReordered(value: Datum, type: DataType): Datum {
  if (value === null) return null;
  switch (type.kind) {
    case 'array':
      return (value as Datum[]).map((element) => withMapsReordered(element, type.element));
    case 'struct':
      return (value as Datum[]).map((member, position) => withMapsReordered(member, type.fields[position].type));
    case 'map': {
      const { keys, values } = value as MapDatum;
      const order = unpickledOrder(keys, type.key);
      return {
        keys: order.map((at) => keys[at]),
        values: order.map((at) => withMapsReordered(values[at], type.value)),
      };
    }
    default:
      return value;
  }
}
