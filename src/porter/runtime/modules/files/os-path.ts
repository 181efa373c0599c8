/** Python's `os.path`, as on POSIX. */
import type { Stats } from 'node:fs';
import { tuple } from '../../../../core/value.js';
import type { Dynamic } from '../../dynamic.js';
import { onDisk, paths, pathText, system, type PathLike } from './disk.js';

function status(place: PathLike): Stats | undefined {
  return onDisk(place, (fs, path) => (fs.existsSync(path) ? fs.statSync(path) : undefined));
}

function split(place: PathLike): [head: string, tail: string] {
  const path = pathText(place);
  const start = path.lastIndexOf('/') + 1;
  return tuple(path.slice(0, start).replace(/(?<=[^/])\/+$/, ''), path.slice(start));
}

function joined(path: string, part: string): string {
  if (part.startsWith('/')) return part;
  return path === '' || path.endsWith('/') ? path + part : `${path}/${part}`;
}

export const osPath = {
  sep: '/',
  join: (...parts: PathLike[]): string => parts.map(pathText).reduce(joined),
  split,
  dirname: (path: PathLike): string => split(path)[0],
  basename: (path: PathLike): string => split(path)[1],
  splitext(place: PathLike): Dynamic {
    const path = pathText(place);
    const suffix = /[^/.][^/]*?(\.[^./]*)$/.exec(path)?.[1] ?? '';
    return tuple(path.slice(0, path.length - suffix.length), suffix);
  },
  isabs: (path: PathLike): boolean => pathText(path).startsWith('/'),
  abspath: (path: PathLike): string => paths().resolve(pathText(path)),
  realpath: (place: PathLike): string =>
    status(place) ? onDisk(place, (fs, path) => fs.realpathSync(path)) : osPath.abspath(place),
  normpath: (path: PathLike): string =>
    paths()
      .posix.normalize(pathText(path))
      .replace(/(?<=.)\/$/, ''),
  relpath: (path: PathLike, start: PathLike = '.'): string => paths().relative(pathText(start), pathText(path)) || '.',
  expanduser: (path: PathLike): string => pathText(path).replace(/^~(?=\/|$)/, () => system().homedir()),
  exists: (path: PathLike): boolean => status(path) !== undefined,
  isdir: (path: PathLike): boolean => status(path)?.isDirectory() === true,
  isfile: (path: PathLike): boolean => status(path)?.isFile() === true,
  getsize: (place: PathLike): number => onDisk(place, (fs, path) => fs.statSync(path).size),
};
