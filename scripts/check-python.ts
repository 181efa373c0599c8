/** Lints and type-checks the project's Python. */
import { execFileSync } from 'node:child_process';
import { ensureSparkPython } from './spark-environment.js';

const python = ensureSparkPython();
const files = execFileSync('git', ['ls-files', 'conformance/*.py', 'scripts/*.py'], { encoding: 'utf8' })
  .trim()
  .split('\n');

for (const tool of [
  ['ruff', 'format', '--check'],
  ['ruff', 'check'],
  ['mypy', '--strict', '--follow-imports=skip', '--ignore-missing-imports'],
]) {
  execFileSync(python, ['-m', ...tool, ...files], { stdio: 'inherit' });
}
