/** `applyInPandas` and `mapInPandas`. They run at once, where Spark waits for an action. */
import * as is from '../../core/checkers.js';
import type { Field } from '../../core/data-type.js';
import { PySparkTypeError } from '../../core/errors.js';
import { rowsOf } from '../../core/results.js';
import { optional, required, signature } from '../../core/signature.js';
import { concatTables, sliceTable, type Table } from '../../core/table.js';
import { tuple } from '../../core/value.js';
import type { Expression } from '../../plan/expression.js';
import { Column } from '../column.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import { requireEmbedded } from '../session/embedded-only.js';
import * as F from '../functions/index.js';
import { schemaArgument } from '../types.js';
import { Window } from '../window.js';
import { pandasObjects, resultTable } from './pandas-functions.js';
import { functionName, guarded, type RowFunction } from './user-defined-function.js';

const ROWS_PER_BATCH = 10_000;

function frameFunction(method: string, frame: DataFrame, args: readonly unknown[]): [RowFunction, readonly Field[]] {
  requireEmbedded(frame.sparkSession, `${method}()`);
  const { func, schema } = signature(
    method,
    required('func', is.callable<RowFunction>()),
    required('schema', schemaArgument),
    optional('barrier', is.boolean),
  ).bind(args);
  if (schema.kind === 'struct') return [func, schema.fields];
  throw new PySparkTypeError('NOT_STRUCT', `${method}() needs a schema with named columns.`);
}

function stacked(frame: DataFrame, fields: readonly Field[], parts: readonly Table[]): DataFrame {
  return frame._derive({ kind: 'local', table: concatTables(fields, parts) });
}

function columnsBetween(table: Table, start: number, end?: number): Table {
  return { ...table, fields: table.fields.slice(start, end), columns: table.columns.slice(start, end) };
}

/** Each group's key and rows, in the order of the keys. */
function* groupsOf(frame: DataFrame, keys: readonly Column[]): Generator<[key: unknown, rows: Table]> {
  const group = F.dense_rank().over(Window.orderBy(F.lit(0), ...keys));
  const table = frame.select(group, ...keys, '*')._table();
  const [groups] = table.columns;
  let start = 0;
  for (let end = 1; end <= table.length; end++) {
    if (end < table.length && groups.get(end) === groups.get(start)) continue;
    const [key] = rowsOf(sliceTable(columnsBetween(table, 1, keys.length + 1), start, start + 1));
    yield [tuple(...key), sliceTable(columnsBetween(table, keys.length + 1), start, end)];
    start = end;
  }
}

export function applyInPandas(frame: DataFrame, keys: readonly Expression[], args: readonly unknown[]): DataFrame {
  const [func, fields] = frameFunction('applyInPandas', frame, args);
  const apply = guarded(functionName(func), ([key, rows]: [unknown, Table]) => {
    const given = [...(func.length === 2 ? [key] : []), pandasObjects.frame(rows)];
    return resultTable(func(...(given as never[])), fields);
  });
  const keyColumns = keys.map((key) => new Column(key));
  return stacked(frame, fields, Array.from(groupsOf(frame, keyColumns), apply));
}

export function mapInPandas(frame: DataFrame, args: readonly unknown[]): DataFrame {
  const [func, fields] = frameFunction('mapInPandas', frame, args);
  const table = frame._table();
  function* batches(): Generator<unknown> {
    for (let start = 0; start < table.length; start += ROWS_PER_BATCH) {
      yield pandasObjects.frame(sliceTable(table, start, Math.min(start + ROWS_PER_BATCH, table.length)));
    }
  }
  const run = (): Table[] =>
    Array.from(func(batches() as never) as Iterable<unknown>, (result) => resultTable(result, fields));
  return stacked(frame, fields, guarded(functionName(func), run)());
}
