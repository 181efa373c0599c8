/** PySpark passes a dict through a Java `HashMap` on its way to Spark and on its way back, which reorders its keys. */
import { holdsMap, type DataType } from '../../core/data-type.js';
import type { Datum, MapDatum } from '../../core/datum.js';
import type { Table } from '../../core/table.js';
import { buildVector } from '../../core/vector-builder.js';

/** The positions of a map's keys, in their new order. */
type KeyOrder = (keys: readonly Datum[], type: DataType) => number[];

function reordered(value: Datum, type: DataType, orderOf: KeyOrder): Datum {
  if (value === null) return null;
  switch (type.kind) {
    case 'array':
      return (value as Datum[]).map((element) => reordered(element, type.element, orderOf));
    case 'struct':
      return (value as Datum[]).map((member, position) => reordered(member, type.fields[position].type, orderOf));
    case 'map': {
      const { keys, values } = value as MapDatum;
      const order = orderOf(keys, type.key);
      return {
        keys: order.map((at) => keys[at]),
        values: order.map((at) => reordered(values[at], type.value, orderOf)),
      };
    }
    default:
      return value;
  }
}

export function withMapsReordered(table: Table, orderOf: KeyOrder): Table {
  const columns = table.fields.map(({ type }, position) => {
    const column = table.columns[position];
    return holdsMap(type)
      ? buildVector(type, table.length, (row) => reordered(column.get(row), type, orderOf))
      : column;
  });
  return { ...table, columns };
}
