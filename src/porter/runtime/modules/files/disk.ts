/** Node's file system, with Python's errors. What names Node's types is internal, as users may not have those. */
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import { PythonTypeError } from '../../../../core/errors.js';
import { host } from '../../../../core/host.js';
import { pythonTypeName } from '../../../../core/python-repr.js';
import { methodOf } from '../../dynamic.js';
import { FileExistsError, FileNotFoundError, OSError, PermissionError } from '../../exceptions.js';
import { repr } from '../../text/printing.js';

/** Text, or a `pathlib.Path`. */
export type PathLike = string | { __fspath__(): string };

/** @internal */
export const paths = (): typeof Path => host.load('node:path');
/** @internal */
export const system = (): typeof Os => host.load('node:os');

const ERRORS: Readonly<Record<string, readonly [Class: typeof OSError, text: string]>> = {
  ENOENT: [FileNotFoundError, '[Errno 2] No such file or directory'],
  EEXIST: [FileExistsError, '[Errno 17] File exists'],
  ENOTDIR: [OSError, '[Errno 20] Not a directory'],
  EISDIR: [OSError, '[Errno 21] Is a directory'],
  EACCES: [PermissionError, '[Errno 13] Permission denied'],
};

export function pathText(path: PathLike): string {
  const text: unknown = typeof path === 'string' ? path : methodOf(path, '__fspath__')?.();
  if (typeof text === 'string') return text;
  throw new PythonTypeError(`expected str, bytes or os.PathLike object, not ${pythonTypeName(path)}`);
}

/** Does something to a file, and raises Python's error if that fails. @internal */
export function onDisk<Result>(place: PathLike, action: (fs: typeof Fs, path: string) => Result): Result {
  const path = pathText(place);
  try {
    return action(host.load('node:fs'), path);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined || code === undefined) throw error;
    const [Class, text] = ERRORS[code] ?? [OSError, code];
    throw new Class(`${text}: ${repr(path)}`);
  }
}
