/** Values written as text, and numbers read back from it. */
import { call } from '../../../plan/expression.js';
import { columnList, operandExpression, type ColumnOrName, type Columns } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { col, sqlFunction } from '../define.js';
import { ofColumns, valueParameter } from '../parameters.js';

/** Fills a printf-style format, such as `'%s: %.2f'`, with the columns' values. */
export function format_string(format: string, ...cols: Columns): Column {
  return new Column(call('format_string', operandExpression(format), ...columnList('format_string', cols)));
}

/** `format_string`, with the format in a column. */
export function printf(format: ColumnOrName, ...cols: ColumnOrName[]): Column {
  return new Column(call('printf', ...columnList('printf', [format, ...cols])));
}

/** With commas between thousands and `d` decimal places, rounding halves to even. */
export const format_number = sqlFunction('format_number', col, valueParameter('d'));
/** Writes a number by a format such as `'$9,999.99'`, a date by a pattern, or bytes as hex, base64 or utf-8. */
export const to_char = ofColumns('to_char', 'col', 'format');
/** The same as `to_char`. */
export const to_varchar = ofColumns('to_varchar', 'col', 'format');
/** Reads a decimal by a format such as `'$9,999.99'`. */
export const to_number = ofColumns('to_number', 'col', 'format');
/** `to_number`, with null for text that does not fit the format. */
export const try_to_number = ofColumns('try_to_number', 'col', 'format');
