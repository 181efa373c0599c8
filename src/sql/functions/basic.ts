/** Columns, literals, conditions and sort orders. */
import * as is from '../../core/checkers.js';
import { PySparkValueError } from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { parseColumn } from '../../plan/column-path.js';
import { call } from '../../plan/expression.js';
import { columnList, operand, type ColumnOrName, type Columns } from '../column/arguments.js';
import { Column, WHEN } from '../column.js';
import { nullary, sqlFunction, unary, variadic } from './define.js';
import { columnParameter, ofColumns, valueParameter } from './parameters.js';

const COL = signature('col', required('col', is.string));
const LIT = signature('lit', valueParameter('col'));
const EXPR = signature('expr', required('str', is.string));

/** The column of that name. A dot reaches into a struct; backticks protect a name that holds one. */
export function col(...args: Call<typeof COL>): Column {
  return new Column(parseColumn(COL.bind(args).col));
}

/** The same as `col`. */
export const column = col;

/** A constant. A whole number is an integer; write `float(1)` for `1.0`. */
export function lit(...args: Call<typeof LIT>): Column {
  return new Column(LIT.bind(args).col);
}

/** An expression in SQL text. */
export function expr(...args: Call<typeof EXPR>): Column {
  return new Column({ kind: 'sql', text: EXPR.bind(args).str });
}

/** Calls a SQL function by name. */
export function call_function(funcName: string, ...cols: ColumnOrName[]): Column {
  return new Column(call(funcName, ...columnList('call_function', cols)));
}

/** The value where the condition holds. Chain `when` and `otherwise` for the other rows. */
export function when(...args: Call<typeof WHEN>): Column {
  const { condition, value } = WHEN.bind(args);
  return new Column(call('when', condition, value));
}

/** The first value that is not null. */
export const coalesce = variadic('coalesce');

/** `col1`, or `col2` where that is null. */
export const nvl = ofColumns('nvl', 'col1', 'col2');
/** The same as `nvl`. */
export const ifnull = ofColumns('ifnull', 'col1', 'col2');
/** `col2` where `col1` is not null, and `col3` where it is. */
export const nvl2 = ofColumns('nvl2', 'col1', 'col2', 'col3');
/** `col1`, or null where it equals `col2`. */
export const nullif = ofColumns('nullif', 'col1', 'col2');
/** Null in place of zero. */
export const nullifzero = unary('nullifzero');
/** Zero in place of null. */
export const zeroifnull = unary('zeroifnull');
/** `col1`, or `col2` where that is NaN. */
export const nanvl = ofColumns('nanvl', 'col1', 'col2');

function ofTwoOrMore(name: string): (...cols: Columns) => Column {
  return (...cols) => {
    const args = columnList(name, cols);
    if (args.length < 2) throw new PySparkValueError('WRONG_NUM_COLUMNS', `${name}() needs at least two columns.`);
    return new Column(call(name, ...args));
  };
}

/** The largest value in the row, skipping nulls. */
export const greatest = ofTwoOrMore('greatest');
/** The smallest value in the row, skipping nulls. */
export const least = ofTwoOrMore('least');

/** Whether the value is null. */
export const isnull = unary('isnull');
/** Whether the value is anything but null. */
export const isnotnull = unary('isnotnull');
/** Whether the value is NaN; false for null. */
export const isnan = unary('isnan');
/** Equality under which null equals null. */
export const equal_null = ofColumns('equal_null', 'col1', 'col2');

/** Null where the condition holds, and an error anywhere else. */
export const assert_true = sqlFunction('assert_true', columnParameter('col'), optional('errMsg', operand));
/** Fails with this message in any row that evaluates it. */
export const raise_error = sqlFunction('raise_error', valueParameter('errMsg'));

const typeOf = unary('typeof');

export {
  /** The name of the column's type, such as `array<int>`. */
  typeOf as typeof,
};

/** The version of Spark, and its revision. */
export const version = nullary('version');
/** The name of the session's catalog. */
export const current_catalog = nullary('current_catalog');
/** The name of the session's database. */
export const current_schema = nullary('current_schema');
/** The same as `current_schema`. */
export const current_database = nullary('current_database');
/** The namespaces in which a name is looked up, with commas between them. */
export const current_path = nullary('current_path');
/** The name of the user who runs the query. */
export const current_user = nullary('current_user');
/** The same as `current_user`. */
export const session_user = nullary('session_user');
/** The same as `current_user`. */
export const user = nullary('user');
/** The URL of the file that the row is being read from, or an empty string. */
export const input_file_name = nullary('input_file_name');
/** The partition that holds the row; always 0 in the embedded engine. */
export const spark_partition_id = nullary('spark_partition_id');
/** A number that grows from row to row, but may skip on a cluster. */
export const monotonically_increasing_id = nullary('monotonically_increasing_id');

type Ordering = `${'asc' | 'desc'}${'' | '_nulls_first' | '_nulls_last'}`;

function ordering(method: Ordering): (col: ColumnOrName | { col: ColumnOrName }) => Column {
  const declared = signature(method, columnParameter('col'));
  return (...args) => new Column(declared.bind(args).col)[method]();
}

/** Ascending, with nulls first. */
export const asc = ordering('asc');
/** The same as `asc`. */
export const asc_nulls_first = ordering('asc_nulls_first');
/** Ascending, with nulls last. */
export const asc_nulls_last = ordering('asc_nulls_last');

/** Descending, with nulls last. */
export const desc = ordering('desc');
/** Descending, with nulls first. */
export const desc_nulls_first = ordering('desc_nulls_first');
/** The same as `desc`. */
export const desc_nulls_last = ordering('desc_nulls_last');
