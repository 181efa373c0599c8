import {
  DAY_TIME_UNITS,
  YEAR_MONTH_UNITS,
  type DataType,
  type DayTimeIntervalType,
  type YearMonthIntervalType,
} from './data-type.js';

const SQL_SPELLINGS: Partial<Record<DataType['kind'], string>> = {
  byte: 'tinyint',
  short: 'smallint',
  integer: 'int',
  long: 'bigint',
};

/** `day to second`, `month`. */
export function intervalUnits(type: DayTimeIntervalType | YearMonthIntervalType): string {
  const units = type.kind === 'day_time_interval' ? DAY_TIME_UNITS : YEAR_MONTH_UNITS;
  return type.start === type.end ? units[type.start] : `${units[type.start]} to ${units[type.end]}`;
}

/** The name in `printSchema()`: `long`, `decimal(10,2)`, `array`. */
export function typeName(type: DataType): string {
  switch (type.kind) {
    case 'decimal':
      return `decimal(${type.precision},${type.scale})`;
    case 'day_time_interval':
    case 'year_month_interval':
      return `interval ${intervalUnits(type)}`;
    case 'calendar_interval':
      return 'interval';
    default:
      return type.kind;
  }
}

/** The name in `dtypes`: `bigint`, `array<int>`. */
export function simpleString(type: DataType): string {
  switch (type.kind) {
    case 'array':
      return `array<${simpleString(type.element)}>`;
    case 'map':
      return `map<${simpleString(type.key)},${simpleString(type.value)}>`;
    case 'struct':
      return `struct<${type.fields.map((field) => `${field.name}:${simpleString(field.type)}`).join(',')}>`;
    default:
      return SQL_SPELLINGS[type.kind] ?? typeName(type);
  }
}

/** The name in generated column names and error messages: `BIGINT`, `MAP<STRING, INT>`. */
export function sqlTypeName(type: DataType): string {
  switch (type.kind) {
    case 'array':
      return `ARRAY<${sqlTypeName(type.element)}>`;
    case 'map':
      return `MAP<${sqlTypeName(type.key)}, ${sqlTypeName(type.value)}>`;
    case 'struct': {
      const fields = type.fields.map(
        (field) => `${quoteIfNeeded(field.name)}: ${sqlTypeName(field.type)}${field.nullable ? '' : ' NOT NULL'}`,
      );
      return `STRUCT<${fields.join(', ')}>`;
    }
    default:
      return simpleString(type).toUpperCase();
  }
}

/** Whether two types are the same but for the nullability of what they nest. */
export function sameType(left: DataType, right: DataType): boolean {
  return left === right || (left.kind === right.kind && simpleString(left) === simpleString(right));
}

export function quoteIdentifier(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

export function quoteIfNeeded(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : quoteIdentifier(name);
}
