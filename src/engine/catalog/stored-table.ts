import { AnalysisException } from '../../core/errors.js';
import type { Properties } from '../../parser/statements/clauses.js';
import type { TableColumn } from '../../parser/statements/tables.js';
import type { Buckets } from '../../plan/command.js';
import type { Context } from '../resolve/names/context.js';
import { sameName } from '../resolve/names/scope.js';
import type { Batch } from '../expressions/batch.js';
import { Operator, run, type Demand } from '../operators/operator.js';
import { Relabel } from '../operators/project.js';
import type { Settings } from './configuration.js';
import type { View } from './catalog.js';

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

/** Lists the table's files at each run, so a frame sees rows that were inserted after it was made. */
export class StoredScan extends Operator {
  constructor(
    private readonly openFiles: () => Operator,
    private files = openFiles(),
  ) {
    super(files.output);
  }

  override get inputs(): readonly Operator[] {
    return [this.files];
  }

  batches(demand: Demand): Iterable<Batch> {
    this.files = this.openFiles();
    return run(new Relabel(this.files, this.output), demand);
  }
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
  const open = (context: Context): Operator =>
    context.resolve({ kind: 'read', format, paths: [location], options, schema });
  return { name, storage, resolve: (context) => new StoredScan(() => open(context)) };
}
