/** Node's file system, with Python's errors. */
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import { host } from '../../../../core/host.js';
import { FileExistsError, FileNotFoundError, OSError, PermissionError } from '../../exceptions.js';
import { repr } from '../../text/printing.js';

export const paths = (): typeof Path => host.load('node:path');
export const system = (): typeof Os => host.load('node:os');

const ERRORS: Readonly<Record<string, readonly [Class: typeof OSError, text: string]>> = {
  ENOENT: [FileNotFoundError, '[Errno 2] No such file or directory'],
  EEXIST: [FileExistsError, '[Errno 17] File exists'],
  EACCES: [PermissionError, '[Errno 13] Permission denied'],
};

/** Does something to a file, and raises Python's error if that fails. */
export function onDisk<Result>(path: string, action: (fs: typeof Fs) => Result): Result {
  try {
    return action(host.load('node:fs'));
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined || code === undefined) throw error;
    const [Class, text] = ERRORS[code] ?? [OSError, code];
    throw new Class(`${text}: ${repr(path)}`);
  }
}
