/** Changes the rows of stored tables. */
import { VOID } from '../../../core/data-type.js';
import { AnalysisException, NotSupportedError, UnsupportedOperationException } from '../../../core/errors.js';
import type { Insert, RefusedChange, Truncate } from '../../../parser/statements/row-changes.js';
import type { TableColumn } from '../../../parser/statements/tables.js';
import { parseColumnPath } from '../../../plan/column-path.js';
import type { WriteTable } from '../../../plan/command.js';
import { literal, type Expression } from '../../../plan/expression.js';
import type { Relation } from '../../../plan/relation.js';
import type { View } from '../../catalog/catalog.js';
import { storageOf, type Storage } from '../../catalog/stored-table.js';
import { placeOf, warehouseOf } from '../../catalog/warehouse.js';
import { reference } from '../../expressions/node.js';
import { sameName } from '../../expressions/settings.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import type { Context } from '../../resolve/names/context.js';
import { node } from '../../sources/node-modules.js';
import { writeFiles } from '../write-files.js';
import { assignColumns } from './assignment.js';
import { alreadyExists, defineTable } from './definition.js';
import { fixedColumns, partitionsOf, type FixedColumn } from './partitions.js';

type Insertion = Omit<Insert, 'kind' | 'path'>;

/** A cached table stays cached, and reads its rows anew. */
export function refresh({ cached }: View): void {
  if (cached) cached.cache.rows = undefined;
}

/** Puts each column's default in the place of the word DEFAULT in VALUES, or in a SELECT without FROM. */
function withDefaults(query: Relation, targets: readonly (TableColumn | undefined)[]): Relation {
  const filled = (cell: Expression, position: number): Expression => {
    const isDefault = cell.kind === 'column' && cell.path.join('.').toUpperCase() === 'DEFAULT';
    return isDefault ? (targets[position]?.default?.value ?? literal(VOID, null)) : cell;
  };
  if (query.kind === 'values') return { ...query, rows: query.rows.map((row) => row.map(filled)) };
  const readsNoTable = query.kind === 'select' && query.input.kind === 'one_row';
  return readsNoTable ? { ...query, columns: query.columns.map(filled) } : query;
}

/** The rows to insert, with every column of the table. */
function insertedRows(
  storage: Storage,
  insertion: Insertion,
  fixed: readonly FixedColumn[],
  context: Context,
): Operator {
  const open = storage.columns.filter((column) => !fixed.some(({ name }) => name === column.name));
  const columnNamed = (name: string): TableColumn | undefined =>
    open.find((column) => sameName(column.name, name, context.settings));
  const { query, byName, columnNames = open.map(({ name }) => name) } = insertion;
  const input = context.resolve(withDefaults(query, columnNames.map(columnNamed)));
  const names = byName ? input.output.map(({ name }) => name) : columnNames;
  const extra = byName ? names.find((name) => !columnNamed(name)) : undefined;
  if (extra !== undefined) {
    throw new AnalysisException('INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_COLUMNS', `The table has no column \`${extra}\`.`);
  }
  const given = new Project(input, [
    ...input.output.map((column) => reference(column)),
    ...fixed.map(({ value }) => value),
  ]);
  return assignColumns(given, [...names, ...fixed.map(({ name }) => name)], storage.columns, context);
}

export function insert({ path, ...insertion }: Omit<Insert, 'kind'>, context: Context): void {
  insertInto(context.catalog.require(path, context.settings), insertion, context);
}

function insertInto(table: View, insertion: Insertion, context: Context): void {
  const storage = storageOf(table);
  const { format, location, options, partitionBy } = storage;
  if (partitionBy.length === 0 && node('fs').readdirSync(location).some(isPartitionFolder)) {
    throw new NotSupportedError('Writing to a table whose partitions were not declared with PARTITIONED BY');
  }
  const fixed = fixedColumns(storage, insertion.partition ?? [], context);
  const rows = insertedRows(storage, insertion, fixed, context);
  // To overwrite some partitions and keep the others is to write into their folder.
  const entered = insertion.overwrite ? fixed : [];
  if (entered.some(({ name }, level) => name !== partitionBy[level])) {
    throw new NotSupportedError('INSERT OVERWRITE that gives a value to a partition column but none to one before it');
  }
  const path = node('path').join(location, ...entered.map(({ folder }) => folder));
  const written = rows.output.flatMap((column) =>
    entered.some(({ name }) => name === column.name) ? [] : reference(column),
  );
  const mode = insertion.overwrite ? 'overwrite' : 'append';
  const destination = { format, path, mode, options, partitionBy: partitionBy.slice(entered.length) } as const;
  writeFiles(destination, new Project(rows, written), context);
  refresh(table);
}

function isPartitionFolder(name: string): boolean {
  return name.includes('=');
}

/** The partitions stay, without their rows. */
export function truncate({ path, partition }: Truncate, context: Context): void {
  const table = context.catalog.require(path, context.settings);
  const storage = storageOf(table);
  if (!storage.isManaged) {
    throw new AnalysisException(
      'CANNOT_TRUNCATE_EXTERNAL_TABLE',
      `\`${table.name}\` is external, so it cannot be truncated.`,
    );
  }
  const isPartitioned = partition || storage.partitionBy.length > 0;
  for (const name of isPartitioned ? partitionsOf(storage, partition ?? [], context) : ['']) {
    const folder = node('path').join(storage.location, name);
    node('fs').rmSync(folder, { recursive: true, force: true });
    node('fs').mkdirSync(folder);
  }
  refresh(table);
}

/** As in Spark, a table of plain files cannot change a row or a column in place. */
export function refuseChange({ path, operation }: RefusedChange, { catalog, settings }: Context): never {
  if (!operation.endsWith('REPLACE TABLE') && !catalog.require(path, settings).storage) {
    throw new NotSupportedError(`${operation} of a view`);
  }
  const Refusal = /^(UPDATE|MERGE)/.test(operation) ? UnsupportedOperationException : AnalysisException;
  throw new Refusal(
    'UNSUPPORTED_FEATURE.TABLE_OPERATION',
    `${operation} needs a table format such as Delta or Iceberg. Write the new rows with mode('overwrite').`,
  );
}

/** `saveAsTable` appends by name, and only what is laid out as the table is. */
function append(table: View, { input, format, partitionBy }: WriteTable, context: Context): void {
  const storage = storageOf(table);
  const columnNames = context.resolve(input).output.map(({ name }) => name);
  const refuse = (condition: string, what: string): never => {
    throw new AnalysisException(condition, `The rows to append to \`${table.name}\` must have its ${what}.`);
  };
  const isPartitionedAlike =
    partitionBy.length === storage.partitionBy.length &&
    partitionBy.every((name, position) => sameName(name, storage.partitionBy[position], context.settings));
  if (format.toLowerCase() !== storage.format) refuse('_LEGACY_ERROR_TEMP_1159', `format, ${storage.format}`);
  if (columnNames.length !== storage.columns.length) refuse('_LEGACY_ERROR_TEMP_1161', 'number of columns');
  const missing = storage.columns.find(
    ({ name }) => !columnNames.some((given) => sameName(given, name, context.settings)),
  );
  if (missing) refuse('_LEGACY_ERROR_TEMP_1162', `column \`${missing.name}\``);
  if (!isPartitionedAlike) refuse('_LEGACY_ERROR_TEMP_1163', `partitions, (${storage.partitionBy.join(', ')})`);
  insertInto(table, { query: input, overwrite: false, columnNames }, context);
}

export function writeTable(command: WriteTable, context: Context): void {
  const { input: query, mode } = command;
  const path = parseColumnPath(command.table);
  if (command.byPosition) return insert({ path, query, overwrite: mode === 'overwrite' }, context);
  const place = placeOf(path, context.settings);
  const table = warehouseOf(context.settings).find(place);
  if (table && mode === 'error') throw alreadyExists(place);
  if (!table || mode === 'overwrite') defineTable({ ...command, path, query }, context, mode === 'overwrite');
  else if (mode === 'append') append(table, command, context);
}
