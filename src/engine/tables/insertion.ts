/** Changes the rows of stored tables. */
import { AnalysisException, NotSupportedError } from '../../core/errors.js';
import type { InsertStatement } from '../../parser/statements/tables.js';
import type { WriteTable } from '../../plan/command.js';
import { parseColumnPath } from '../../plan/column-path.js';
import type { Context } from '../analysis/context.js';
import { sameName } from '../analysis/scope.js';
import { node } from '../files/node-modules.js';
import { writeFiles } from '../files/write.js';
import type { View } from '../statements/catalog.js';
import { setCached } from '../verbs/cache.js';
import { assignColumns } from './assignment.js';
import { alreadyExists, defineTable } from './definition.js';
import type { Storage } from './stored-table.js';
import { placeOf, warehouseOf } from './warehouse.js';

type Insertion = Omit<InsertStatement, 'kind' | 'path'>;

function storageOf({ name, storage }: View): Storage {
  if (storage) return storage;
  throw new AnalysisException(
    'EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE',
    `\`${name}\` is a view, which cannot be written.`,
  );
}

/** A cached table stays cached, and reads its rows anew. */
export function refresh({ cached }: View): void {
  if (!cached) return;
  setCached(cached, false);
  setCached(cached, true);
}

function insertRows(table: View, insertion: Insertion, context: Context): void {
  const { format, location, options, columns, partitionBy } = storageOf(table);
  const { query, overwrite, columnNames = columns.map(({ name }) => name) } = insertion;
  if (partitionBy.length === 0 && node('fs').readdirSync(location).some(isPartitionFolder)) {
    throw new NotSupportedError('Writing to a table whose partitions were not declared with PARTITIONED BY');
  }
  const rows = assignColumns(context.resolve(query), columnNames, columns, context.settings);
  const mode = overwrite ? 'overwrite' : 'append';
  writeFiles({ format, path: location, mode, options, partitionBy }, rows, context.settings);
  refresh(table);
}

function isPartitionFolder(name: string): boolean {
  return name.includes('=');
}

/** Turns the values of `PARTITION (a = 1)` into columns of the query. */
function withPartitionValues(
  insertion: Insertion,
  { columns, partitionBy }: Storage,
  { settings }: Context,
): Insertion {
  const fixed = (insertion.partition ?? []).flatMap(({ name, value }) => {
    const column = columns.find((candidate) => sameName(candidate.name, name, settings));
    if (!column || !partitionBy.includes(column.name)) {
      throw new AnalysisException('PARTITIONS_NOT_FOUND', `The table is not partitioned by \`${name}\`.`);
    }
    return value ? [{ name: column.name, value: { kind: 'cast', child: value, type: column.type } as const }] : [];
  });
  if (fixed.length === 0) return insertion;
  const fixedNames = fixed.map(({ name }) => name);
  const others = insertion.columnNames ?? columns.map(({ name }) => name).filter((name) => !fixedNames.includes(name));
  const values = fixed.map(({ value }) => value);
  return {
    ...insertion,
    columnNames: [...others, ...fixedNames],
    query: { kind: 'project', input: insertion.query, columns: [{ kind: 'star', path: [] }, ...values] },
  };
}

export function insert(statement: Omit<InsertStatement, 'kind'>, context: Context): void {
  const table = context.catalog.require(statement.path, context.settings);
  insertRows(table, withPartitionValues(statement, storageOf(table), context), context);
}

export function truncate(path: readonly string[], { catalog, settings }: Context): void {
  const table = catalog.require(path, settings);
  const { location, isManaged } = storageOf(table);
  if (!isManaged) {
    throw new AnalysisException(
      'CANNOT_TRUNCATE_EXTERNAL_TABLE',
      `\`${table.name}\` is external, so it cannot be truncated.`,
    );
  }
  node('fs').rmSync(location, { recursive: true, force: true });
  node('fs').mkdirSync(location);
  refresh(table);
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
  insertRows(table, { query: input, overwrite: false, columnNames }, context);
}

/** Buckets only spare a cluster a shuffle, so the rows are stored without them. */
function checkBucketColumns({ input, buckets }: WriteTable, context: Context): void {
  const { output } = context.resolve(input);
  for (const name of buckets ? [...buckets.by, ...buckets.sortBy] : []) {
    if (output.some((column) => sameName(column.name, name, context.settings))) continue;
    throw new AnalysisException('COLUMN_NOT_DEFINED_IN_TABLE', `There is no column \`${name}\` to bucket or sort by.`);
  }
}

export function writeTable(command: WriteTable, context: Context): void {
  const { input: query, mode } = command;
  const path = parseColumnPath(command.table);
  if (command.byPosition) return insert({ path, query, overwrite: mode === 'overwrite' }, context);
  checkBucketColumns(command, context);
  const place = placeOf(path, context.settings);
  const table = warehouseOf(context.settings).find(place);
  if (table && mode === 'error') throw alreadyExists(place);
  if (!table || mode === 'overwrite') defineTable({ ...command, path, query }, context, mode === 'overwrite');
  else if (mode === 'append') append(table, command, context);
}
