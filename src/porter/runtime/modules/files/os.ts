/** Python's `os` module. */
import { tuple } from '../../../../core/value.js';
import { Dict } from '../../builtins/hashed-containers.js';
import { withSignature } from '../../calling.js';
import type { Dynamic } from '../../dynamic.js';
import { onDisk, pathText, system, type PathLike } from './disk.js';
import { osPath } from './os-path.js';

function remove(place: PathLike): void {
  onDisk(place, (fs, path) => fs.unlinkSync(path));
}

function listdir(place: PathLike = '.'): string[] {
  return onDisk(place, (fs, path) => fs.readdirSync(path));
}

function makeFolders(place: PathLike, mayExist = false): void {
  onDisk(place, (fs, path) => fs.mkdirSync(path, { recursive: mayExist || !fs.existsSync(path) }));
}

/** The caller may prune the list of folders before the walk goes on. Links to folders are listed and not entered. */
function* walk(top: PathLike): Generator<[folder: string, folders: string[], files: string[]]> {
  if (!osPath.isdir(top)) return;
  const names = listdir(top);
  const folders = names.filter((name) => osPath.isdir(osPath.join(top, name)));
  const files = names.filter((name) => !folders.includes(name));
  yield tuple(pathText(top), folders, files);
  for (const name of folders) {
    const inner = osPath.join(top, name);
    if (!onDisk(inner, (fs) => fs.lstatSync(inner).isSymbolicLink())) yield* walk(inner);
  }
}

/** Ported code has its own copy, so that setting up PySpark's variables changes nothing here. */
let environment: Dict | undefined;

const environ = (): Dict => (environment ??= new Dict(Object.entries(process.env)));

export const os = {
  name: 'posix',
  sep: '/',
  pathsep: ':',
  linesep: '\n',
  get environ(): Dynamic {
    return environ();
  },
  getenv: withSignature('getenv(key, default?)', (name, fallback = null): Dynamic => environ().get(name) ?? fallback),
  getcwd: (): string => process.cwd(),
  cpu_count: (): number => system().availableParallelism(),
  fspath: pathText,
  listdir,
  walk,
  mkdir: (place: PathLike): void => onDisk(place, (fs, path) => fs.mkdirSync(path)),
  makedirs: withSignature('makedirs(name, *, exist_ok?)', makeFolders),
  rmdir: (place: PathLike): void => onDisk(place, (fs, path) => fs.rmdirSync(path)),
  rename: (from: PathLike, to: PathLike): void => onDisk(from, (fs, path) => fs.renameSync(path, pathText(to))),
  remove,
  unlink: remove,
  path: osPath,
};
