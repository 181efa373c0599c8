import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The Python that has the pinned PySpark: `FLINTFRAME_PYTHON`, or else `.venv`, which is set up on first use. */
export function ensureSparkPython(): string {
  if (process.env.FLINTFRAME_PYTHON) return process.env.FLINTFRAME_PYTHON;
  const python = inProject(process.platform === 'win32' ? '.venv/Scripts/python.exe' : '.venv/bin/python');
  const [wanted, installed] = [inProject('scripts/requirements.txt'), inProject('.venv/requirements.txt')];
  if (existsSync(installed) && readFileSync(installed, 'utf8') === readFileSync(wanted, 'utf8')) return python;
  execFileSync('python3', ['-m', 'venv', inProject('.venv')], { stdio: ['ignore', 2, 2] });
  execFileSync(python, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '-r', wanted], {
    stdio: ['ignore', 2, 2],
  });
  writeFileSync(installed, readFileSync(wanted));
  return python;
}
