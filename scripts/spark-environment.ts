import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The Python of a virtual environment that has these requirements. It is set up on first use. */
export function ensurePython(folder: string, requirements: string): string {
  const python = join(inProject(folder), process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  const [wanted, installed] = [inProject(requirements), inProject(`${folder}/requirements.txt`)];
  if (existsSync(installed) && readFileSync(installed, 'utf8') === readFileSync(wanted, 'utf8')) return python;
  execFileSync('python3', ['-m', 'venv', inProject(folder)], { stdio: ['ignore', 2, 2] });
  execFileSync(python, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '-r', wanted], {
    stdio: ['ignore', 2, 2],
  });
  writeFileSync(installed, readFileSync(wanted));
  return python;
}

/** The Python that has the pinned PySpark: `FLINTFRAME_PYTHON`, or else that of `.venv`. */
export function ensureSparkPython(): string {
  return process.env.FLINTFRAME_PYTHON || ensurePython('.venv', 'scripts/requirements.txt');
}
