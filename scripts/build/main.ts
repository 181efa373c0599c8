/** Bundles the package into dist/. docs/architecture.md says what each output is for. */
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { rolldown, type InputOptions, type OutputChunk, type OutputOptions } from 'rolldown';
import { toCommonJs } from './common-js.js';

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

async function bundle(
  input: InputOptions,
  output: OutputOptions,
  finish = (code: string): string => code,
): Promise<OutputChunk[]> {
  const build = await rolldown({
    platform: 'node',
    external: (id) => /^[@\w]/.test(id) && !isAbsolute(id) && !/^(src|conformance|scripts)\//.test(id),
    experimental: { attachDebugInfo: 'none' },
    ...input,
  });
  const { output: files } = await build.generate({ format: 'esm', keepNames: true, comments: false, ...output });
  const chunks = files.filter((file) => file.type === 'chunk');
  for (const { fileName, code } of chunks) write(fileName, finish(code));
  return chunks;
}

/** CommonJS, because V8's code cache is open only to scripts. */
function buildForNode(): Promise<unknown> {
  const input = {
    index: LIBRARY,
    python: PYTHON_RUNTIME,
    cli: 'src/cli/main.ts',
    'case.worker': 'conformance/case.worker.ts',
  };
  return Promise.all([
    bundle(
      { input, preserveEntrySignatures: 'allow-extension' },
      { entryFileNames: 'node/[name].cjs', chunkFileNames: 'node/[name]-[hash].cjs' },
      toCommonJs,
    ),
    bundle({ input: 'scripts/build/load-part.ts' }, { format: 'cjs', entryFileNames: 'node/load.cjs' }),
  ]);
}

/** Runs in a plain Node, since V8 refuses a cache that was made under other flags. */
function saveCodeCaches(): void {
  const program = `const { load, parts } = require('./dist/node/load.cjs');
    process.argv = ['node', 'flintframe', 'run', 'scripts/build/warm_up.py'];
    process.execArgv = []; // Commander reads the arguments in another way under -e.
    load('./cli.cjs');
    process.on('exit', () => parts.forEach((part) => fs.writeFileSync(part.cachePath, part.script.createCachedData())));`;
  const env = { ...process.env, SPARK_REMOTE: undefined };
  execFileSync(process.execPath, ['-e', program], { env, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** The ES module that Node's users import. */
function writeNodeEntry(name: string, exports: readonly string[] = [], firstLine = ''): void {
  const binding = exports.length > 0 ? `export const { ${exports.join(', ')} } = ` : '';
  const loading = `createRequire(import.meta.url)('./node/load.cjs').load('./${name}.cjs');`;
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
saveCodeCaches();
chmodSync('dist/cli.js', 0o755);
cpSync('conformance/recorder/recorder.py', 'dist/recorder/recorder.py');
