import { PythonError, SparkException } from '../../core/errors.js';
import { node } from './node-modules.js';

/** One input of a reader. */
export interface DataFile {
  readonly path: string;
  readonly size: number;
  readonly modified: number;
  /** The `name=value` folders above it, outermost first. */
  readonly partition: readonly (readonly [name: string, text: string])[];
  /** Text in memory that stands in for a file. */
  readonly lines?: readonly string[];
}

export function fileOfLines(lines: readonly string[]): DataFile {
  return { path: 'the given lines', size: lines.length, modified: 0, partition: [], lines };
}

export function isUnchanged(file: DataFile): boolean {
  if (file.lines) return true;
  const now = node('fs').statSync(file.path, { throwIfNoEntry: false });
  return now?.size === file.size && now.mtimeMs === file.modified;
}

/** The error that Spark gives for whatever went wrong inside a file. */
export function readFailure(file: DataFile, cause: unknown, subCondition = 'NO_HINT'): Error {
  const { message, code } = cause as NodeJS.ErrnoException;
  const isFinal =
    cause instanceof SparkException ? cause.condition?.startsWith('FAILED_READ_FILE') : cause instanceof PythonError;
  if (isFinal) return cause as Error;
  const condition = `FAILED_READ_FILE.${code === 'ENOENT' ? 'FILE_NOT_EXIST' : subCondition}`;
  return new SparkException(condition, `Cannot read ${file.path}: ${message}`, { cause });
}

export function* readingFile<T>(file: DataFile, items: Iterable<T>): Iterable<T> {
  try {
    yield* items;
  } catch (error) {
    throw readFailure(file, error);
  }
}
