import { AnalysisException } from '../../core/errors.js';
import type { Properties } from '../../parser/statements/clauses.js';
import type { TableColumn } from '../../parser/statements/tables.js';
import type { Buckets } from '../../plan/command.js';
import { sameName, type Settings } from '../expressions/settings.js';
import type { Operator } from '../operators/operator.js';
import { StoredScan } from '../operators/scans/stored-scan.js';
import type { RelationResolver, View } from './catalog.js';

/** How a table's rows are kept in files. */
export interface Storage {
  readonly format: string;
  readonly location: string;
  readonly options: Readonly<Record<string, string>>;
  /** Those that partition the table come last. */
  readonly columns: readonly TableColumn[];
  readonly partitionBy: readonly string[];
  /** Only a cluster gains from buckets, so they are noted and the files have none. */
  readonly buckets?: Buckets;
  /** `comment` holds the table's comment. */
  readonly properties: Properties;
  /** Whether dropping the table deletes its files. */
  readonly isManaged: boolean;
}

export function storageOf({ name, storage }: View): Storage {
  if (storage) return storage;
  throw new AnalysisException('EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE', `\`${name}\` is a view, and this needs a table.`);
}

export function columnOf(columns: readonly TableColumn[], name: string, settings: Settings): TableColumn {
  const column = columns.find((candidate) => sameName(candidate.name, name, settings));
  if (column) return column;
  throw new AnalysisException('COLUMN_NOT_FOUND', `The table has no column \`${name}\`.`);
}

export function storedTable(name: string, storage: Storage): View {
  const { format, location, options, columns } = storage;
  const schema = columns.map(({ name, type, metadata }) => ({ name, type, nullable: true, metadata }));
  const open = (resolver: RelationResolver): Operator =>
    resolver.resolve({ kind: 'read', format, paths: [location], options, schema });
  return { name, storage, resolve: (resolver) => new StoredScan(() => open(resolver)) };
}
