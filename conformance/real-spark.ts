import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ValueError } from '../src/core/errors.js';
import type { CellResult } from '../src/porter/execute.js';

/** The build copies the recorder to the same place beside the bundle. */
const RECORDER = fileURLToPath(new URL('recorder/recorder.py', import.meta.url));
const MAX_LOG_BYTES = 1 << 28;

export interface Recording {
  readonly version: string;
  readonly results: readonly CellResult[];
}

/** Runs each program on the PySpark that `python` has installed, all in one JVM. */
export function runOnPySpark(programs: readonly string[], python: string): Recording {
  // Spark leaves a warehouse folder where it runs.
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-record-'));
  const resultPath = join(folder, 'results.json');
  try {
    const { error, stderr } = spawnSync(/[\\/]/.test(python) ? resolve(python) : python, [RECORDER, resultPath], {
      cwd: folder,
      input: JSON.stringify(programs),
      encoding: 'utf8',
      stdio: ['pipe', 'ignore', 'pipe'],
      maxBuffer: MAX_LOG_BYTES,
      env: { ...process.env, PYTHONUTF8: '1', PYTHONHASHSEED: '0' },
    });
    if (existsSync(resultPath)) return JSON.parse(readFileSync(resultPath, 'utf8')) as Recording;
    const cause = stderr?.trim().split('\n').slice(-5).join('\n') || error?.message;
    throw new ValueError(
      `Could not run PySpark with ${python}. Recording needs Java 17 and PySpark; --python names the interpreter.\n${cause}`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
