/** From the engine's values to the user's. */
import { arrayType, structType, type DataType } from './data-type.js';
import type { Datum, MapDatum } from './datum.js';
import { Decimal } from './decimal.js';
import { NotSupportedError } from './errors.js';
import type { Long } from './long.js';
import { withResultType } from './result-types.js';
import { rowMaker, type Row } from './row.js';
import type { Table } from './table.js';
import { CalendarDate, Duration, Timestamp } from './temporal-values.js';
import type { Value } from './value.js';
import type { Vector } from './vector.js';

export function valueReader(type: DataType): (datum: Datum) => Value {
  const read = nonNullReader(type) as ((datum: Datum) => Value) | undefined;
  return read ? (datum) => (datum === null ? null : read(datum)) : (datum) => datum as Value;
}

function nonNullReader(type: DataType): ((datum: never) => Value) | undefined {
  switch (type.kind) {
    case 'decimal':
      return (unscaled: bigint) => new Decimal(unscaled, type.scale);
    case 'date':
      return (days: number) => new CalendarDate(days);
    case 'timestamp':
    case 'timestamp_ntz':
      return (micros: Long) => new Timestamp(micros);
    case 'day_time_interval':
      return (micros: Long) => new Duration(micros);
    case 'calendar_interval':
      return () => {
        throw new NotSupportedError('Collecting a calendar interval');
      };
    case 'binary':
      return (bytes: Uint8Array) => new Uint8Array(bytes);
    case 'array': {
      const element = valueReader(type.element);
      return (items: Datum[]) => withResultType(items.map(element), type);
    }
    case 'map': {
      const [key, value] = [valueReader(type.key), valueReader(type.value)];
      return (map: MapDatum) => withResultType(new Map(map.keys.map((at, i) => [key(at), value(map.values[i])])), type);
    }
    case 'struct': {
      const types = type.fields.map((field) => field.type);
      const readers = types.map(valueReader);
      const makeRow = rowMaker({ names: type.fields.map((field) => field.name), types }, types.length);
      return (items: Datum[]) => makeRow(items.map((item, i) => readers[i](item)));
    }
    default:
      return undefined;
  }
}

export function valuesOf(vector: Vector): Value[] {
  return withResultType(vector.toArray().map(valueReader(vector.type)), arrayType(vector.type));
}

export function rowsOf(table: Table): Row[] {
  const readRow = valueReader(structType(table.fields));
  const rows = new Array<Row>(table.length);
  for (let row = 0; row < table.length; row++)
    rows[row] = readRow(table.columns.map((column) => column.get(row))) as Row;
  return rows;
}
