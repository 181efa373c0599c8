/** From the paths that the user gives to the files that Spark would read. */
import { parseTimestamp } from '../../core/datetime/text.js';
import { AnalysisException, NotSupportedError } from '../../core/errors.js';
import type { FormatOptions } from '../../formats/options.js';
import { zoneOf } from '../../formats/temporal-text.js';
import type { DataFile } from './data-file.js';
import { expandGlob, globMatcher, isGlob } from './glob.js';
import { node } from './node-modules.js';
import { parsePartitionFolder } from './partitions.js';

/** The absolute path of a path or a `file:` URL. */
export function localPath(given: string): string {
  if (given === '') throw new AnalysisException('PATH_NOT_FOUND', 'The path is empty.');
  const scheme = /^([a-z][a-z\d+.-]+):\//i.exec(given)?.[1];
  if (scheme && scheme.toLowerCase() !== 'file') throw new NotSupportedError(`A path that starts with ${scheme}:`);
  return node('path').resolve(scheme ? given.replace(/^file:(\/\/(localhost)?(?=\/))?(\/(?=[a-z]:))?/i, '') : given);
}

function isHidden(name: string): boolean {
  return name.startsWith('.') || (name.startsWith('_') && !name.includes('=')) || name.endsWith('._COPYING_');
}

function rootsOf(given: string): string[] {
  const path = localPath(given);
  if (node('fs').existsSync(path)) return [path];
  const matches = isGlob(path) ? expandGlob(path) : [];
  if (matches.length === 0) throw new AnalysisException('PATH_NOT_FOUND', `There is nothing at ${path}.`);
  return matches.filter((match) => !isHidden(node('path').basename(match)));
}

function filesUnder(path: string, partition: DataFile['partition'], isRecursive: boolean): DataFile[] {
  const fs = node('fs');
  const status = fs.statSync(path, { throwIfNoEntry: false });
  if (!status) return [];
  if (!status.isDirectory()) return [{ path, size: status.size, modified: status.mtimeMs, partition }];
  const names = fs.readdirSync(path).filter((name) => !isHidden(name));
  return names.sort().flatMap((name) => {
    const child = node('path').join(path, name);
    if (isRecursive || !fs.statSync(child, { throwIfNoEntry: false })?.isDirectory()) {
      return filesUnder(child, partition, isRecursive);
    }
    const level = parsePartitionFolder(name);
    return level ? filesUnder(child, [...partition, level], false) : [];
  });
}

/** The partition folders from the option `basePath` down to `root`. */
function partitionAbove(root: string, options: FormatOptions): DataFile['partition'] {
  const base = options.get('basePath');
  if (base === undefined) return [];
  const path = node('path');
  const folders = path.relative(localPath(base), node('fs').statSync(root).isFile() ? path.dirname(root) : root);
  if (folders.split(path.sep)[0] === '..')
    throw new AnalysisException(null, `${root} is not under the basePath ${base}.`);
  return folders
    .split(path.sep)
    .map(parsePartitionFolder)
    .filter((level) => level !== undefined);
}

function millisOption(options: FormatOptions, name: string, fallback: number): number {
  const text = options.get(name);
  if (text === undefined) return fallback;
  const micros = parseTimestamp(text, zoneOf(options));
  if (micros === null)
    throw new AnalysisException(null, `${name} is a time such as 2024-01-31T12:00:00, not '${text}'.`);
  return Number(micros) / 1000;
}

/** Largest first, which is the order in which Spark reads them. */
export function listFiles(paths: readonly string[], options: FormatOptions): DataFile[] {
  const isRecursive = options.boolean('recursiveFileLookup', false);
  const matcher = globMatcher(options.get('pathGlobFilter') ?? '*');
  const after = millisOption(options, 'modifiedAfter', -Infinity);
  const before = millisOption(options, 'modifiedBefore', Infinity);
  const files = paths.flatMap(rootsOf).flatMap((root) => filesUnder(root, partitionAbove(root, options), isRecursive));
  const isPartitioned = files.some((file) => file.partition.length > 0);
  return files
    .filter((file) => file.partition.length > 0 || !isPartitioned)
    .filter((file) => matcher.test(node('path').basename(file.path)) && file.modified > after && file.modified < before)
    .sort((left, right) => right.size - left.size);
}
