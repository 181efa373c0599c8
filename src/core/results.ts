/** From the engine's values to the user's. */
import { arrayType, structType, type DataType } from './data-type.js';
import type { Datum, MapDatum } from './datum.js';
import { Decimal } from './decimal.js';
import { LimitExceededError, NotSupportedError } from './errors.js';
import { host } from './host.js';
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

const BYTES_PER_ROW = 96;
const BYTES_PER_VALUE = 48;
const ALWAYS_FITS = 2 ** 24;

/** Running out of heap would end the process, where an error lets the caller stream the rows instead. */
function checkHeap(count: number, bytesEach: number, what: string): void {
  if (count * bytesEach < ALWAYS_FITS) return;
  const limit = Math.floor((0.7 * host.heapLimit()) / bytesEach);
  if (count > limit) throw new LimitExceededError(`For this process's heap, the number of ${what}`, limit);
}

export function valuesOf(vector: Vector): Value[] {
  checkHeap(vector.length, BYTES_PER_VALUE / 2, 'values listed');
  return withResultType(vector.toArray().map(valueReader(vector.type)), arrayType(vector.type));
}

export function rowsOf(table: Table): Row[] {
  checkHeap(
    table.length,
    BYTES_PER_ROW + BYTES_PER_VALUE * table.fields.length,
    'rows held at once (toLocalIterator holds few)',
  );
  const readRow = valueReader(structType(table.fields));
  const rows = new Array<Row>(table.length);
  for (let row = 0; row < table.length; row++)
    rows[row] = readRow(table.columns.map((column) => column.get(row))) as Row;
  return rows;
}
