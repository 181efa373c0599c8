/** `open` and `io.StringIO`. */
import { NotSupportedError, ValueError } from '../../../../core/errors.js';
import { withSignature } from '../../calling.js';
import { refuseOtherMembers, type Dynamic } from '../../dynamic.js';
import { OSError, StopIteration } from '../../exceptions.js';
import { list } from '../../protocols/iteration.js';
import { repr } from '../../text/printing.js';
import { onDisk, pathText } from './disk.js';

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

refuseOtherMembers(TextFile, 'io.TextIOWrapper');

interface OpenOptions {
  readonly encoding?: string | null;
  /** Any text leaves the ends of lines as they are. */
  readonly newline?: string | null;
  readonly onClose?: () => void;
}

function refuseWrite(): never {
  throw new OSError('not writable');
}

export function openText(path: string, mode: string, { encoding, newline, onClose }: OpenOptions): TextFile {
  if (!/^(?:[rax]|w\+?)t?$/.test(mode)) throw new NotSupportedError(`Opening a file in mode ${repr(mode)}`);
  if (!/^(?:utf-?8|ascii)$/i.test(encoding ?? 'utf8')) throw new NotSupportedError(`Opening a file as ${encoding}`);
  if (mode.startsWith('r')) {
    const text = onDisk(path, (fs) => fs.readFileSync(path, 'utf8'));
    const file = new TextFile(typeof newline === 'string' ? text : text.replace(/\r\n?/g, '\n'), path);
    return Object.assign(file, { write: refuseWrite });
  }
  onDisk(path, (fs) => fs.writeFileSync(path, '', { flag: mode.startsWith('x') ? 'wx' : mode[0] }));
  return new TextFile('', path, onClose);
}

export const open = withSignature(
  'open(file, mode?, *, encoding?, newline?)',
  (path, mode = 'r', encoding, newline): Dynamic => openText(pathText(path), mode, { encoding, newline }),
);

export const io = { StringIO: (text?: string): Dynamic => new TextFile(text) };
