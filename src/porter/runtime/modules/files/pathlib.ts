/** Python's `pathlib.Path`, as on POSIX. */
import { ValueError } from '../../../../core/errors.js';
import { compareValues } from '../../../../core/python-order.js';
import { repr, REPR } from '../../../../core/python-repr.js';
import { tuple } from '../../../../core/value.js';
import { factory, splitArguments } from '../../calling.js';
import { refuseOtherMembers, type Dynamic } from '../../dynamic.js';
import { pathText, type PathLike } from './disk.js';
import { matchingPaths } from './glob.js';
import { osPath } from './os-path.js';
import { os } from './os.js';
import { open } from './text-file.js';

class Path {
  static readonly pythonName = 'PosixPath';
  /** An absolute path's first part is `/`. */
  readonly parts: readonly string[];

  constructor(...pieces: PathLike[]) {
    const text = osPath.join('', ...pieces);
    const names = text.split('/').filter((name) => name !== '' && name !== '.');
    this.parts = tuple(...(text.startsWith('/') ? ['/', ...names] : names));
  }

  get name(): string {
    return osPath.basename(this.parts.at(-1) ?? '');
  }

  get suffix(): string {
    return /.(\.[^.]+)$/.exec(this.name)?.[1] ?? '';
  }

  get stem(): string {
    return this.name.slice(0, this.name.length - this.suffix.length);
  }

  get parent(): Path {
    return this.name === '' ? this : new Path(...this.parts.slice(0, -1));
  }

  get parents(): Path[] {
    return this.name === '' ? [] : [this.parent, ...this.parent.parents];
  }

  joinpath(...pieces: PathLike[]): Path {
    return new Path(this, ...pieces);
  }

  with_name(name: string): Path {
    return this.parent.joinpath(name);
  }

  with_suffix(suffix: string): Path {
    return this.with_name(this.stem + suffix);
  }

  relative_to(other: PathLike): Path {
    const { parts } = new Path(other);
    if (parts.every((part, i) => part === this.parts[i])) return new Path(...this.parts.slice(parts.length));
    throw new ValueError(`${repr(pathText(this))} is not in the subpath of ${repr(pathText(other))}`);
  }

  is_absolute(): boolean {
    return osPath.isabs(this);
  }

  absolute(): Path {
    return new Path(os.getcwd(), this);
  }

  resolve(): Path {
    return new Path(osPath.realpath(this));
  }

  expanduser(): Path {
    return new Path(osPath.expanduser(this));
  }

  exists(): boolean {
    return osPath.exists(this);
  }

  is_dir(): boolean {
    return osPath.isdir(this);
  }

  is_file(): boolean {
    return osPath.isfile(this);
  }

  iterdir(): IterableIterator<Path> {
    return this.glob('*');
  }

  glob(pattern: string): IterableIterator<Path> {
    const found = matchingPaths(pathText(this), pattern.split('/'), { isRecursive: true, takesHidden: true });
    return found.map((path) => new Path(path)).values();
  }

  rglob(pattern: string): IterableIterator<Path> {
    return this.glob(`**/${pattern}`);
  }

  mkdir(...args: unknown[]): void {
    const { parents = false, exist_ok: mayExist = false } = splitArguments(args)[1];
    if (mayExist && this.is_dir()) return;
    (parents ? os.makedirs : os.mkdir)(this);
  }

  unlink(...args: unknown[]): void {
    if (this.exists() || !splitArguments(args)[1].missing_ok) os.unlink(this);
  }

  open(...args: unknown[]): Dynamic {
    return open(this, ...args);
  }

  read_text(...args: unknown[]): string {
    return open(this, 'r', ...args).read();
  }

  write_text(text: string, ...args: unknown[]): number {
    return open(this, 'w', ...args).write(text);
  }

  as_posix(): string {
    return osPath.join('', ...this.parts) || '.';
  }

  __fspath__(): string {
    return this.as_posix();
  }

  __str__(): string {
    return this.as_posix();
  }

  __hash__(): string {
    return this.as_posix();
  }

  __eq__(other: unknown): boolean {
    return other instanceof Path && other.as_posix() === this.as_posix();
  }

  __lt__(other: Path): boolean {
    return compareValues(this.parts, other.parts) < 0;
  }

  __truediv__(piece: PathLike): Path {
    return new Path(this, piece);
  }

  __rtruediv__(piece: PathLike): Path {
    return new Path(piece, this);
  }

  [REPR](): string {
    return `PosixPath(${repr(this.as_posix())})`;
  }
}

refuseOtherMembers(Path, 'pathlib.Path');

export const pathlib = {
  Path: Object.assign(
    factory(Path, (...pieces) => new Path(...pieces)),
    {
      cwd: (): Dynamic => new Path(os.getcwd()),
      home: (): Dynamic => new Path('~').expanduser(),
    },
  ),
};
