import { isNested } from '../../core/data-type.js';
import type { TimeZone } from '../../core/datetime/time-zone.js';
import { datumFormatter } from '../../core/datum-text.js';
import { AnalysisException, IllegalArgumentException, SparkException } from '../../core/errors.js';
import { sqlTypeName } from '../../core/type-names.js';
import type { FormatOptions } from '../../formats/options.js';
import { zoneOf } from '../../formats/temporal-text.js';
import type { WriteFiles } from '../../plan/command.js';
import type { Batch } from '../expressions/batch.js';
import { idsOf, type Attribute } from '../expressions/node.js';
import { sameName, type Settings } from '../expressions/settings.js';
import { optionsUnder } from '../functions/format-options.js';
import type { Operator } from '../operators/operator.js';
import type { Context } from '../resolve/names/context.js';
import { StagedOutput } from '../sources/commit.js';
import { checkDistinctNames, checkTypes } from '../sources/file-format.js';
import { formatNamed } from '../sources/formats.js';
import { localPath } from '../sources/listing.js';
import { node } from '../sources/node-modules.js';
import { PartFiles } from '../sources/part-files.js';
import { partitionFolder } from '../sources/partitions.js';

type Destination = Omit<WriteFiles, 'kind' | 'input'>;

const SUCCESS_MARKER = '_SUCCESS';

function partitionColumns(names: readonly string[], input: Operator, settings: Settings): Attribute[] {
  const columns = names.map((name) => {
    const column = input.output.find((attribute) => sameName(attribute.name, name, settings));
    if (!column)
      throw new AnalysisException('_LEGACY_ERROR_TEMP_1155', `There is no column \`${name}\` to partition by.`);
    if (!isNested(column.type)) return { ...column, name };
    throw new AnalysisException(
      'INVALID_PARTITION_COLUMN_DATA_TYPE',
      `Cannot partition by ${sqlTypeName(column.type)}.`,
    );
  });
  checkDistinctNames(columns, settings);
  if (columns.length === 0 || columns.length < input.output.length) return columns;
  throw new AnalysisException(
    'ALL_PARTITION_COLUMNS_NOT_ALLOWED',
    'Partitioning by every column leaves none to write.',
  );
}

/** The rows of a batch by the folder that they belong in. */
function splitByFolder(batch: Batch, partitions: readonly Attribute[], zone: TimeZone): [string, Batch][] {
  if (partitions.length === 0) return [['', batch]];
  const namers = partitions.map(({ id, name, type }) => {
    const [column, format] = [batch.column(id), datumFormatter(type, zone, 'cast')];
    const folders = new Map<unknown, string>();
    return (row: number): string => {
      const text = column.get(row) === null ? null : format(column.get(row));
      if (!folders.has(text)) folders.set(text, partitionFolder(name, text));
      return folders.get(text) as string;
    };
  });
  const rowsByFolder = new Map<string, number[]>();
  for (let row = 0; row < batch.length; row++) {
    const folder = namers.map((nameOf) => nameOf(row)).join('/');
    if (!rowsByFolder.get(folder)?.push(row)) rowsByFolder.set(folder, [row]);
  }
  return [...rowsByFolder].map(([folder, rows]) => [folder, batch.take(Int32Array.from(rows))]);
}

/** The real path to write to, or `undefined` if the mode says to leave what is there. */
function targetOf({ path: given, mode }: Destination): string | undefined {
  const [fs, path] = [node('fs'), node('path')];
  if (!fs.existsSync(localPath(given))) return localPath(given);
  const target = fs.realpathSync(localPath(given));
  if (mode === 'ignore') return undefined;
  if (mode === 'error') {
    throw new AnalysisException(
      'PATH_ALREADY_EXISTS',
      `${target} exists already. Use mode('overwrite') to replace it.`,
    );
  }
  if (mode === 'overwrite' && path.join(node('process').cwd(), path.sep).startsWith(path.join(target, path.sep))) {
    throw new IllegalArgumentException(null, `Overwriting ${target} would delete the working directory.`);
  }
  return target;
}

/** What the write replaces or adds, relative to the output. The empty path is all of it. */
function entriesToCommit(command: Destination, target: string, parts: PartFiles, options: FormatOptions): string[] {
  if (!node('fs').existsSync(target)) return [''];
  if (command.mode !== 'overwrite') return [...parts.paths, SUCCESS_MARKER];
  const isDynamic = options.get('partitionOverwriteMode')?.toLowerCase() === 'dynamic';
  return isDynamic && command.partitionBy.length > 0 ? parts.folders : [''];
}

function writeRows(
  batches: Iterable<Batch>,
  fields: readonly Attribute[],
  partitions: readonly Attribute[],
  parts: PartFiles,
  zone: TimeZone,
): void {
  for (const batch of batches) {
    for (const [folder, rows] of splitByFolder(batch, partitions, zone)) {
      parts.add(folder, { fields, columns: fields.map(({ id }) => rows.column(id)), length: rows.length });
    }
  }
  parts.finish();
}

export function writeFiles(command: Destination, input: Operator, { settings, optimizer }: Context): void {
  const format = formatNamed(command.format);
  const options = optionsUnder(command.options, settings);
  options.allowOnly({ partitionOverwriteMode: ['static', 'dynamic'], locale: ['en-us', 'en', 'us'] });
  const partitions = partitionColumns(command.partitionBy, input, settings);
  const fields = input.output.filter((attribute) => !idsOf(partitions).has(attribute.id));
  if (fields.length === 0) {
    throw new AnalysisException('EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE', 'A file needs at least one column.');
  }
  if (!format.allowsRepeatedNames) checkDistinctNames(input.output, settings);
  checkTypes(format, fields);
  const writer = format.openWriter(fields, options, settings);
  const rowsPerFile = Math.max(0, options.count('maxRecordsPerFile', 0)) || Infinity;
  const target = targetOf(command);
  if (target === undefined) return;

  let output: StagedOutput | undefined;
  try {
    output = new StagedOutput(target, command.mode === 'append');
    const parts = new PartFiles(output.folder, writer, rowsPerFile);
    writeRows(optimizer.batches(input), fields, partitions, parts, zoneOf(options));
    node('fs').writeFileSync(node('path').join(output.folder, SUCCESS_MARKER), '');
    output.commit(entriesToCommit(command, target, parts, options));
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall
      ? new SparkException('TASK_WRITE_FAILED', `Cannot write ${target}: ${message}`, { cause: error })
      : error;
  } finally {
    output?.cleanUp();
  }
}
