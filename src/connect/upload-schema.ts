import { arrayType, mapType, structType, type DataType, type Field } from '../core/data-type.js';
import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../core/data-type.js';

/** The schema that local data has on its way. The server's Arrow merges fields of one name, and knows no interval units. */
export function uploadFields(fields: readonly Field[]): Field[] {
  return fields.map(({ type, nullable }, position) => ({ name: `col_${position}`, type: uploadType(type), nullable }));
}

function uploadType(type: DataType): DataType {
  switch (type.kind) {
    case 'struct':
      return structType(uploadFields(type.fields));
    case 'array':
      return arrayType(uploadType(type.element), type.containsNull);
    case 'map':
      return mapType(uploadType(type.key), uploadType(type.value), type.valueContainsNull);
    case 'day_time_interval':
      return DAY_TIME_INTERVAL;
    case 'year_month_interval':
      return YEAR_MONTH_INTERVAL;
    default:
      return type;
  }
}
