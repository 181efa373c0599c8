/** Python's `os` module. */
import type * as Fs from 'node:fs';
import { tuple } from '../../../../core/value.js';
import { Dict } from '../../builtins/hashed-containers.js';
import { withSignature } from '../../calling.js';
import type { Dynamic } from '../../dynamic.js';
import { onDisk, paths, system } from './disk.js';

const status = (path: string): Fs.Stats | undefined =>
  onDisk(path, (fs) => (fs.existsSync(path) ? fs.statSync(path) : undefined));
const remove = (path: string): void => onDisk(path, (fs) => fs.unlinkSync(path));
function makeFolders(path: string, mayExist = false): void {
  onDisk(path, (fs) => fs.mkdirSync(path, { recursive: mayExist || !fs.existsSync(path) }));
}

/** Ported code has its own copy, so that setting up PySpark's variables changes nothing here. */
let environment: Dict | undefined;

export const os = {
  sep: '/',
  linesep: '\n',
  get environ(): Dynamic {
    return (environment ??= new Dict(Object.entries(process.env)));
  },
  getenv: (name: string, fallback: unknown = null): Dynamic => os.environ.get(name) ?? fallback,
  getcwd: (): string => process.cwd(),
  listdir: (path = '.'): string[] => onDisk(path, (fs) => fs.readdirSync(path)),
  mkdir: (path: string): void => onDisk(path, (fs) => fs.mkdirSync(path)),
  makedirs: withSignature('makedirs(name, *, exist_ok?)', makeFolders),
  rename: (from: string, to: string): void => onDisk(from, (fs) => fs.renameSync(from, to)),
  remove,
  unlink: remove,
  path: {
    join: (...parts: string[]): string =>
      parts.reduce((path, part) =>
        part.startsWith('/') ? part : `${path}${/(?:^|\/)$/.test(path) ? '' : '/'}${part}`,
      ),
    basename: (path: string): string => path.slice(path.lastIndexOf('/') + 1),
    dirname: (path: string): string => path.slice(0, path.lastIndexOf('/') + 1).replace(/(?<=[^/])\/+$/, ''),
    splitext: (path: string): Dynamic =>
      tuple(path.slice(0, path.length - paths().extname(path).length), paths().extname(path)),
    abspath: (path: string): string => paths().resolve(path),
    expanduser: (path: string): string => path.replace(/^~(?=\/|$)/, () => system().homedir()),
    exists: (path: string): boolean => status(path) !== undefined,
    isdir: (path: string): boolean => status(path)?.isDirectory() === true,
    isfile: (path: string): boolean => status(path)?.isFile() === true,
    getsize: (path: string): number => onDisk(path, (fs) => fs.statSync(path).size),
  },
};
