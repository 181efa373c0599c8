/** Bundles the package into dist/. One file per entry starts far sooner than hundreds of modules. */
import { build } from 'esbuild';
import { chmodSync, cpSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

const workers = ['src', 'conformance']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, String(path))))
  .filter((path) => path.endsWith('.worker.ts'));

const entryPoints = {
  ...Object.fromEntries(workers.map((path) => [basename(path, '.ts'), path])),
  index: 'src/index.ts',
  browser: 'src/browser.ts',
  python: 'src/porter/runtime/index.ts',
  cli: 'src/cli/main.ts',
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
chmodSync('dist/cli.js', 0o755);
cpSync('conformance/recorder/recorder.py', 'dist/recorder/recorder.py');
