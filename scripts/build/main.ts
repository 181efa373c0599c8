/** Bundles the package into dist/. docs/architecture.md says what each output is for. */
import { chmodSync, cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { rolldown, type InputOptions, type OutputChunk, type OutputOptions } from 'rolldown';
import { toCommonJs } from './common-js.js';
import { isStandIn, loadOnFirstCall } from './load-on-first-call.js';
import { startUpSet } from './start-up-set.js';

const LIBRARY = 'src/index.ts';
const PYTHON_RUNTIME = 'src/porter/runtime/index.ts';

/** One wide character, as in a regular expression, makes V8 hold the whole file in UTF-16. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function write(name: string, code: string): void {
  const path = join('dist', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, asAscii(code));
}

async function bundle(input: InputOptions, output: OutputOptions): Promise<OutputChunk[]> {
  const build = await rolldown({
    platform: 'node',
    external: (id) => /^[@\w]/.test(id) && !isAbsolute(id) && !/^(src|conformance)\//.test(id),
    experimental: { attachDebugInfo: 'none' },
    ...input,
  });
  const { output: files } = await build.generate({ format: 'esm', keepNames: true, comments: false, ...output });
  const chunks = files.filter((file) => file.type === 'chunk');
  for (const { fileName, code } of chunks) write(fileName, fileName.endsWith('.cjs') ? toCommonJs(code) : code);
  return chunks;
}

/** CommonJS is the one format that Node, tsx and test runners can all load in the middle of a synchronous call. */
async function buildForNode(): Promise<void> {
  const startUp = startUpSet(resolve(LIBRARY));
  await bundle(
    {
      input: {
        index: LIBRARY,
        python: PYTHON_RUNTIME,
        cli: 'src/cli/main.ts',
        'case.worker': 'conformance/case.worker.ts',
      },
      plugins: [loadOnFirstCall(startUp)],
      preserveEntrySignatures: 'allow-extension',
    },
    {
      entryFileNames: 'node/[name].cjs',
      chunkFileNames: 'node/[name]-[hash].cjs',
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ name: 'start-up', test: (id) => startUp.eager.has(id) || isStandIn(id) }],
      },
    },
  );
}

/** The ES module that Node's users import. Loading CommonJS by `import` would have Node scan it for names first. */
function writeNodeEntry(name: string, exports: readonly string[] = [], firstLine = ''): void {
  const binding = exports.length > 0 ? `export const { ${exports.join(', ')} } = ` : '';
  const loading = `createRequire(import.meta.url)('./node/${name}.cjs');`;
  write(`${name}.js`, `${firstLine}import { createRequire } from 'node:module';\n${binding}${loading}\n`);
}

function buildForBundlers(): Promise<OutputChunk[]> {
  const input = { browser: 'src/browser.ts', 'index.bundler': LIBRARY, 'python.bundler': PYTHON_RUNTIME };
  return bundle({ input }, { chunkFileNames: 'shared-[hash].js' });
}

/** These share no state with the main thread, so each is one file. */
function buildWorkers(): Promise<unknown> {
  const paths = readdirSync('src', { recursive: true }).map((path) => join('src', String(path)));
  const workers = paths.filter((path) => path.endsWith('.worker.ts'));
  return Promise.all(
    workers.map((path) => bundle({ input: { [basename(path, '.ts')]: path } }, { codeSplitting: false })),
  );
}

rmSync('dist', { recursive: true, force: true });
const [modules] = await Promise.all([buildForBundlers(), buildForNode(), buildWorkers()]);
for (const name of ['index', 'python'])
  writeNodeEntry(name, modules.find((chunk) => chunk.name === `${name}.bundler`)?.exports);
writeNodeEntry('case.worker');
writeNodeEntry('cli', [], '#!/usr/bin/env node\n');
// A module that the import itself calls must be in ALWAYS_USED. If one is not, this fails and its stack names it.
createRequire(import.meta.url)(resolve('dist/node/index.cjs'));
chmodSync('dist/cli.js', 0o755);
cpSync('conformance/recorder/recorder.py', 'dist/recorder/recorder.py');
