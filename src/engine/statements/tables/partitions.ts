/** A table's partitions, which are its folders `a=1/b=2`. */
import { STRING } from '../../../core/data-type.js';
import { AnalysisException, NotSupportedError } from '../../../core/errors.js';
import type { PartitionChange } from '../../../parser/statements/alterations.js';
import type { PartitionSpec } from '../../../parser/statements/clauses.js';
import type { Storage } from '../../catalog/stored-table.js';
import { constantValue } from '../../expressions/evaluate.js';
import type { Node } from '../../expressions/node.js';
import { sameName } from '../../expressions/settings.js';
import { explicitCast } from '../../functions/casts/cast.js';
import { binderFor } from '../../resolve/expressions/binder.js';
import type { Context } from '../../resolve/names/context.js';
import { node } from '../../sources/node-modules.js';
import { partitionFolder } from '../../sources/partitions.js';

/** A column that `PARTITION (a = 1)` gives a value. */
export interface FixedColumn {
  readonly name: string;
  readonly value: Node;
  /** `a=1`. */
  readonly folder: string;
}

/** In the order of the table's partition columns. */
export function fixedColumns(storage: Storage, spec: PartitionSpec, context: Context): FixedColumn[] {
  const { settings } = context;
  const columns = storage.columns.filter(({ name }) => storage.partitionBy.includes(name));
  const unknown = spec.find(({ name }) => !columns.some((column) => sameName(column.name, name, settings)));
  if (unknown) {
    throw new AnalysisException('PARTITIONS_NOT_FOUND', `The table is not partitioned by \`${unknown.name}\`.`);
  }
  const binder = binderFor(context.resolve({ kind: 'one_row' }), context);
  return columns.flatMap(({ name, type }) => {
    const given = spec.find((part) => sameName(part.name, name, settings))?.value;
    if (!given) return [];
    const value = explicitCast(binder.bind(given), type, settings);
    const text = constantValue(explicitCast(value, STRING, settings)) as string | null;
    return { name, value, folder: partitionFolder(name, text) };
  });
}

/** The partitions that have the values of `spec`. */
export function partitionsOf(storage: Storage, spec: PartitionSpec, context: Context): string[] {
  if (storage.partitionBy.length === 0) {
    throw new AnalysisException(
      'INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY',
      'The table has no partitions.',
    );
  }
  if (spec.some(({ value }) => !value)) {
    throw new AnalysisException('INVALID_SQL_SYNTAX.EMPTY_PARTITION_VALUE', 'Each partition column needs a value.');
  }
  const wanted = fixedColumns(storage, spec, context);
  const beneath = (parts: readonly string[], column: string): string[][] =>
    node('fs')
      .readdirSync(node('path').join(storage.location, ...parts))
      .filter((entry) => entry.startsWith(`${column}=`))
      .map((entry) => [...parts, entry]);
  return storage.partitionBy
    .reduce<string[][]>((found, column) => found.flatMap((parts) => beneath(parts, column)), [[]])
    .filter((parts) => wanted.every(({ folder }) => parts.includes(folder)))
    .map((parts) => parts.join('/'))
    .sort();
}

/** Checks every partition before it makes any. */
export function addPartitions(storage: Storage, { partitions, isLenient }: PartitionChange, context: Context): void {
  const folders = partitions.map((spec) => {
    const parts = fixedColumns(storage, spec, context).map(({ folder }) => folder);
    if (parts.length < storage.partitionBy.length) {
      const problem = `A partition needs a value for each of (${storage.partitionBy.join(', ')}).`;
      throw new AnalysisException('_LEGACY_ERROR_TEMP_1232', problem);
    }
    const folder = node('path').join(storage.location, ...parts);
    // The folders of an external table are usually there before it is told of them.
    if (isLenient || !storage.isManaged || !node('fs').existsSync(folder)) return folder;
    throw new AnalysisException('PARTITIONS_ALREADY_EXIST', `The partition ${parts.join('/')} exists already.`);
  });
  for (const folder of folders) node('fs').mkdirSync(folder, { recursive: true });
}

/** Finds every partition before it removes any. */
export function dropPartitions(storage: Storage, { partitions, isLenient }: PartitionChange, context: Context): void {
  // Spark would hide the rows and keep their files.
  if (!storage.isManaged) throw new NotSupportedError('Dropping a partition of an external table');
  const names = partitions.flatMap((spec) => {
    const matching = partitionsOf(storage, spec, context);
    // Without Hive, Spark finds a partition only by the values of all its columns.
    const found = fixedColumns(storage, spec, context).length === storage.partitionBy.length ? matching : [];
    if (isLenient || found.length > 0) return found;
    throw new AnalysisException('PARTITIONS_NOT_FOUND', 'The table has no partition with these values.');
  });
  for (const name of names)
    node('fs').rmSync(node('path').join(storage.location, name), { recursive: true, force: true });
}
