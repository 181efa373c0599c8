/** Bundles the package into dist/. A few files start far sooner than hundreds of modules. */
import { build, type BuildOptions } from 'esbuild';
import { chmodSync, cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const workers = readdirSync('src', { recursive: true })
  .map((path) => join('src', String(path)))
  .filter((path) => path.endsWith('.worker.ts'));

/** esbuild leaves regular expressions as they are, and one wide character makes V8 hold the whole file in UTF-16. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function bundle(options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
    ...options,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, asAscii(text));
  }
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  bundle({
    entryPoints: {
      index: 'src/index.ts',
      browser: 'src/browser.ts',
      python: 'src/porter/runtime/index.ts',
      cli: 'src/cli/main.ts',
      'case.worker': 'conformance/case.worker.ts',
    },
  }),
  // These share no state with the main thread, and sharing code would only cut its files smaller.
  ...workers.map((path) => bundle({ entryPoints: { [basename(path, '.ts')]: path }, splitting: false })),
]);
chmodSync('dist/cli.js', 0o755);
cpSync('conformance/recorder/recorder.py', 'dist/recorder/recorder.py');
