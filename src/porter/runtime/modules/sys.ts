/** Python's `sys` module. */
import { host } from '../../../core/host.js';
import { tuple } from '../../../core/value.js';
import type { Dynamic } from '../dynamic.js';
import { exception, SystemExit } from '../exceptions.js';

export function exit(...status: unknown[]): never {
  throw exception(SystemExit, ...status);
}

/** The `__name__` of the file at this path. */
export function moduleName(path: string, nameWhenImported: string): string {
  return globalThis.process?.argv[1] === path ? '__main__' : nameWhenImported;
}

function stream(write: (text: string) => unknown): Dynamic {
  return {
    write(text: string): number {
      write(text);
      return [...text].length;
    },
    flush: () => null,
  };
}

export const sys = {
  argv: globalThis.process?.argv.slice(1) ?? [''],
  executable: 'python',
  version_info: tuple(3, 11),
  maxsize: 2n ** 63n - 1n,
  float_info: { max: Number.MAX_VALUE, min: 2 ** -1022, epsilon: Number.EPSILON },
  stdout: stream((text) => host.write(text)),
  stderr: stream((text) => process.stderr.write(text)),
  exit,
};
