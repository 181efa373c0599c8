/** What DESCRIBE and SHOW PARTITIONS say. */
import { AnalysisException } from '../../core/errors.js';
import { simpleString } from '../../core/type-names.js';
import type { TableColumn } from '../../parser/statements/tables.js';
import { node } from '../files/node-modules.js';
import type { View } from '../statements/catalog.js';
import type { Storage } from './stored-table.js';
import type { Place } from './warehouse.js';

type Line = readonly [name: string, value: string, comment: string | null];

export function columnLines(columns: readonly TableColumn[], partitionBy: readonly string[] = []): Line[] {
  const line = ({ name, type, metadata, maxLength, isPadded }: TableColumn): Line => [
    name,
    maxLength === undefined ? simpleString(type) : `${isPadded ? 'char' : 'varchar'}(${maxLength})`,
    (metadata?.comment as string) ?? null,
  ];
  if (partitionBy.length === 0) return columns.map(line);
  return [
    ...columns.map(line),
    ['# Partition Information', '', ''],
    ['# col_name', 'data_type', 'comment'],
    ...columns.filter(({ name }) => partitionBy.includes(name)).map(line),
  ];
}

/** The part of DESCRIBE EXTENDED that this engine knows. */
export function detailLines({ database, name }: Place, storage: Storage | undefined): Line[] {
  const type = storage ? (storage.isManaged ? 'MANAGED' : 'EXTERNAL') : 'VIEW';
  const files = storage && { Provider: storage.format, Location: `file:${storage.location}` };
  const details = { Catalog: 'spark_catalog', Database: database, Table: name, Type: type, ...files };
  return [
    ['', '', ''],
    ['# Detailed Table Information', '', ''],
    ...Object.entries(details).map(([key, value]): Line => [key, value, '']),
  ];
}

/** Each as `a=1/b=2`. */
export function partitionNames({ name, storage }: View): string[] {
  if (!storage?.partitionBy.length) {
    throw new AnalysisException(
      'INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY',
      `\`${name}\` has no partitions.`,
    );
  }
  const beneath = (parts: readonly string[], column: string): string[][] =>
    node('fs')
      .readdirSync(node('path').join(storage.location, ...parts))
      .filter((entry) => entry.startsWith(`${column}=`))
      .map((entry) => [...parts, entry]);
  return storage.partitionBy
    .reduce<string[][]>((found, column) => found.flatMap((parts) => beneath(parts, column)), [[]])
    .map((parts) => parts.join('/'))
    .sort();
}
