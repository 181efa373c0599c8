/** `open`, and the modules that deal with files: `os`, `tempfile`, `shutil` and `io`. */
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import { NotSupportedError, ValueError } from '../../../core/errors.js';
import { host } from '../../../core/host.js';
import { tuple } from '../../../core/value.js';
import { Dict } from '../builtins/hashed-containers.js';
import { withSignature } from '../calling.js';
import type { Dynamic } from '../dynamic.js';
import { FileExistsError, FileNotFoundError, OSError, PermissionError, StopIteration } from '../exceptions.js';
import { list } from '../protocols/iteration.js';
import { repr } from '../text/printing.js';

const paths = (): typeof Path => host.load('node:path');
const system = (): typeof Os => host.load('node:os');

const ERRORS: Readonly<Record<string, readonly [Class: typeof OSError, text: string]>> = {
  ENOENT: [FileNotFoundError, '[Errno 2] No such file or directory'],
  EEXIST: [FileExistsError, '[Errno 17] File exists'],
  EACCES: [PermissionError, '[Errno 13] Permission denied'],
};

/** Does something to a file, and raises Python's error if that fails. */
function onDisk<Result>(path: string, action: (fs: typeof Fs) => Result): Result {
  try {
    return action(host.load('node:fs'));
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined || code === undefined) throw error;
    const [Class, text] = ERRORS[code] ?? [OSError, code];
    throw new Class(`${text}: ${repr(path)}`);
  }
}

/** A text file, or `io.StringIO`. */
class TextFile {
  #position = 0;
  closed = false;

  constructor(
    private text = '',
    readonly name?: string,
    private readonly onClose?: () => void,
  ) {}

  write(text: string): number {
    const { name } = this.#checked();
    if (name !== undefined) onDisk(name, (fs) => fs.appendFileSync(name, text));
    this.text += text;
    this.#position = this.text.length;
    return [...text].length;
  }

  writelines(lines: unknown): void {
    this.write(list(lines).join(''));
  }

  read(count = Infinity): string {
    const text = this.#checked().text.slice(this.#position, count < 0 ? undefined : this.#position + count);
    this.#position += text.length;
    return text;
  }

  readline(): string {
    const end = this.text.indexOf('\n', this.#position);
    return this.read(end < 0 ? Infinity : end + 1 - this.#position);
  }

  readlines(): string[] {
    return list(this);
  }

  getvalue(): string {
    return this.text;
  }

  seek(position: number): number {
    return (this.#position = position);
  }

  /** Every write has already reached the file. */
  flush(): void {}

  close(): void {
    if (!this.closed) this.onClose?.();
    this.closed = true;
  }

  __iter__(): this {
    return this;
  }

  __next__(): string {
    const line = this.readline();
    if (line === '') throw new StopIteration();
    return line;
  }

  __enter__(): this {
    return this;
  }

  __exit__(): void {
    this.close();
  }

  #checked(): this {
    if (this.closed) throw new ValueError('I/O operation on closed file.');
    return this;
  }
}

function openText(path: string, mode = 'r', encoding: string | null = null, onClose?: () => void): TextFile {
  if (!/^(?:[rax]|w\+?)t?$/.test(mode)) throw new NotSupportedError(`Opening a file in mode ${repr(mode)}`);
  if (!/^(?:utf-?8|ascii)$/i.test(encoding ?? 'utf8')) throw new NotSupportedError(`Opening a file as ${encoding}`);
  if (mode.startsWith('r')) {
    const text = onDisk(path, (fs) => fs.readFileSync(path, 'utf8')).replace(/\r\n?/g, '\n');
    return Object.assign(new TextFile(text, path), { write: refuseWrite });
  }
  onDisk(path, (fs) => fs.writeFileSync(path, '', { flag: mode.startsWith('x') ? 'wx' : mode[0] }));
  return new TextFile('', path, onClose);
}

function refuseWrite(): never {
  throw new OSError('not writable');
}

export const open = withSignature('open(file, mode?, *, encoding?, newline?)', (path, mode, encoding): Dynamic =>
  openText(path, mode, encoding),
);

const status = (path: string): Fs.Stats | undefined =>
  onDisk(path, (fs) => (fs.existsSync(path) ? fs.statSync(path) : undefined));
const remove = (path: string): void => onDisk(path, (fs) => fs.unlinkSync(path));
const removeTree = (path: string, ignoresErrors = false): void =>
  onDisk(path, (fs) => fs.rmSync(path, { recursive: true, force: ignoresErrors }));

function makeFolders(path: string, mayExist = false): void {
  onDisk(path, (fs) => fs.mkdirSync(path, { recursive: mayExist || !fs.existsSync(path) }));
}

function temporaryFolder(suffix = '', prefix = 'tmp', parent?: string): string {
  const stem = paths().join(parent ?? system().tmpdir(), prefix);
  return onDisk(stem, (fs) => {
    const folder = fs.mkdtempSync(stem);
    if (suffix) fs.renameSync(folder, folder + suffix);
    return folder + suffix;
  });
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

export const tempfile = {
  gettempdir: (): string => system().tmpdir(),
  mkdtemp: withSignature('mkdtemp(suffix?, prefix?, dir?)', temporaryFolder),
  TemporaryDirectory: withSignature('TemporaryDirectory(suffix?, prefix?, dir?)', (...options: []): Dynamic => {
    const name = temporaryFolder(...options);
    const cleanup = (): void => removeTree(name, true);
    return { name, cleanup, __enter__: () => name, __exit__: cleanup };
  }),
  NamedTemporaryFile: withSignature(
    'NamedTemporaryFile(mode?, *, suffix?, delete?)',
    (mode = 'w', suffix = '', deletes = true): Dynamic => {
      const folder = temporaryFolder();
      return openText(
        paths().join(folder, `file${suffix}`),
        mode,
        null,
        deletes ? () => removeTree(folder, true) : undefined,
      );
    },
  ),
};

export const shutil = { rmtree: withSignature('rmtree(path, ignore_errors?)', removeTree) };

export const io = { StringIO: (text?: string): Dynamic => new TextFile(text) };
