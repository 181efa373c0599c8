/** DESCRIBE, and SHOW CREATE TABLE. */
import { NotSupportedError } from '../../core/errors.js';
import { quoteIdentifier, quoteIfNeeded, simpleString, sqlTypeName } from '../../core/type-names.js';
import type { Path, Properties } from '../../parser/statements/clauses.js';
import type { DescribeDatabase, DescribeTable } from '../../parser/statements/inspection.js';
import type { TableColumn } from '../../parser/statements/tables.js';
import type { Relation } from '../../plan/relation.js';
import type { Context } from '../resolve/names/context.js';
import { constantValue } from '../expressions/evaluate.js';
import { columnOf, type Storage } from '../catalog/stored-table.js';
import { CATALOG_NAME, databaseName, fullName, placeOf, warehouseOf, type Place } from '../catalog/warehouse.js';
import { callFunction } from '../functions/call-function.js';
import type { View } from '../catalog/catalog.js';
import { listing, nullableText, result } from './result.js';

type Line = readonly [name: string, value: string, comment: string | null];

/** All but the comment, which Spark shows apart. */
export function sortedProperties(properties: Properties = {}): [key: string, value: string][] {
  const keys = Object.keys(properties).filter((key) => key !== 'comment');
  return keys.sort().map((key) => [key, properties[key]]);
}

function columnLine({ name, type, metadata, maxLength, isPadded }: TableColumn): Line {
  const typeName = maxLength === undefined ? simpleString(type) : `${isPadded ? 'char' : 'varchar'}(${maxLength})`;
  return [name, typeName, (metadata?.comment as string | undefined) ?? null];
}

export function describeColumns(columns: readonly TableColumn[], more: readonly Line[] = []): Relation {
  return result(['col_name', 'data_type', nullableText('comment')], [...columns.map(columnLine), ...more]);
}

export function describeTable({ path, extended, column }: DescribeTable, context: Context): Relation {
  const { catalog, settings } = context;
  const view = catalog.require(path, settings);
  const { storage } = view;
  const columns = storage?.columns ?? context.resolve({ kind: 'table', path }).output;
  if (column !== undefined) {
    const [name, type, comment] = columnLine(columnOf(columns, column, settings));
    const facts = { col_name: name, data_type: type, comment: comment ?? 'NULL' };
    return result(['info_name', 'info_value'], Object.entries(facts));
  }
  const details = extended && !catalog.findTemporary(path) ? detailLines(placeOf(path, settings), view) : [];
  if (!storage) return describeColumns(columns, details);
  return describeColumns(columns, [...partitionLines(storage), ...details, ...defaultLines(storage)]);
}

function partitionLines({ columns, partitionBy }: Storage): Line[] {
  if (partitionBy.length === 0) return [];
  return [
    ['# Partition Information', '', ''],
    ['# col_name', 'data_type', 'comment'],
    ...columns.slice(-partitionBy.length).map(columnLine),
  ];
}

function defaultLines({ columns }: Storage): Line[] {
  const lines = columns.flatMap((column): Line[] => {
    const [name, type] = columnLine(column);
    return column.default ? [[name, type, column.default.written]] : [];
  });
  return lines.length === 0 ? [] : [['', '', ''], ['# Column Default Values', '', ''], ...lines];
}

/** The part of DESCRIBE EXTENDED that this engine knows. */
function detailLines({ database, name }: Place, { storage, comment }: View): Line[] {
  const facts = storage ? storageFacts(storage) : { Type: 'VIEW', Comment: comment };
  const details = Object.entries({ Catalog: CATALOG_NAME, Database: database, Table: name, ...facts });
  return [
    ['', '', ''],
    ['# Detailed Table Information', '', ''],
    ...details.flatMap(([key, value]): Line[] => (value ? [[key, value, '']] : [])),
  ];
}

function storageFacts({ isManaged, format, buckets, properties, location }: Storage): Partial<Properties> {
  const list = (items: readonly string[]): string => `[${items.join(', ')}]`;
  const pairs = sortedProperties(properties).map((pair) => pair.join('='));
  return {
    Type: isManaged ? 'MANAGED' : 'EXTERNAL',
    Provider: format,
    'Num Buckets': buckets && String(buckets.count),
    'Bucket Columns': buckets && list(buckets.by.map(quoteIdentifier)),
    'Sort Columns': buckets && list(buckets.sortBy.map(quoteIdentifier)),
    Comment: properties.comment,
    'Table Properties': pairs.length > 0 ? list(pairs) : undefined,
    Location: `file:${location}`,
  };
}

export function describeDatabase({ name: given, extended }: DescribeDatabase, { settings }: Context): Relation {
  const [name, warehouse] = [databaseName(given), warehouseOf(settings)];
  const { comment = '', properties } = warehouse.require(name);
  const pairs = sortedProperties(properties).map((pair) => `(${pair.join(',')})`);
  const facts = {
    'Catalog Name': CATALOG_NAME,
    'Namespace Name': name,
    Comment: comment,
    Location: `file:${warehouse.folderOf(name)}`,
    Owner: constantValue(callFunction('current_user', [], settings)),
    ...(extended && { Properties: pairs.length > 0 ? `(${pairs.join(', ')})` : '' }),
  };
  return result(['info_name', nullableText('info_value')], Object.entries(facts));
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function columnDefinition(column: TableColumn): string {
  const [name, described, comment] = columnLine(column);
  const type = column.maxLength === undefined ? sqlTypeName(column.type) : described.toUpperCase();
  return [
    `${quoteIfNeeded(name)} ${type.replace(/\b(STRING\b|(VAR)?CHAR\(\d+\))(?!:)/g, '$& COLLATE UTF8_BINARY')}`,
    ...(column.default ? [`DEFAULT ${column.default.written}`] : []),
    ...(comment === null ? [] : [`COMMENT ${quoted(comment)}`]),
  ].join(' ');
}

export function showCreateTable(path: Path, { catalog, settings }: Context): Relation {
  const { storage } = catalog.require(path, settings);
  if (!storage) throw new NotSupportedError('SHOW CREATE TABLE of a view');
  const { columns, format, options, partitionBy, buckets, properties, isManaged, location } = storage;
  const block = (items: readonly string[]): string => `(\n  ${items.join(',\n  ')})`;
  const names = (items: readonly string[]): string => `(${items.map(quoteIfNeeded).join(', ')})`;
  const pairs = (word: string, entries: readonly string[][]): string | false =>
    entries.length > 0 && `${word} ${block(entries.map((pair) => pair.map(quoted).join(' = ')))}`;
  const clauses = [
    `CREATE TABLE ${fullName(placeOf(path, settings))} ${block(columns.map(columnDefinition))}`,
    `USING ${format}`,
    pairs('OPTIONS', Object.entries(options).sort()),
    partitionBy.length > 0 && `PARTITIONED BY ${names(partitionBy)}`,
    buckets && `CLUSTERED BY ${names(buckets.by)}`,
    buckets?.sortBy.length && `SORTED BY ${names(buckets.sortBy)}`,
    buckets && `INTO ${buckets.count} BUCKETS`,
    properties.comment && `COMMENT ${quoted(properties.comment)}`,
    !isManaged && `LOCATION ${quoted(`file:${location}`)}`,
    pairs('TBLPROPERTIES', sortedProperties(properties)),
  ];
  return listing('createtab_stmt', [`${clauses.filter(Boolean).join('\n')}\n`]);
}
