import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { ensureSparkPython } from '../spark-environment.js';

export interface Example {
  readonly source: string;
  readonly want: string;
}

function ask<Answer>(...flags: string[]): Record<string, Answer> {
  const script = fileURLToPath(new URL('docstrings.py', import.meta.url));
  const output = execFileSync(ensureSparkPython(), ['-B', script, ...flags], {
    cwd: tmpdir(),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  // The JVM may print before the answer does.
  return JSON.parse(output.trimEnd().split('\n').at(-1) as string) as Record<string, Answer>;
}

/** The examples of each docstring, by module and name. */
export function readDocstrings(): Record<string, Record<string, Example[]>> {
  return ask();
}

/** The names of the docstrings that pass on real Spark, by module. This takes about ten minutes. */
export function namesPassingOnSpark(): Record<string, string[]> {
  return ask('--on-spark');
}
