/** `npm run test:spark`: everything that needs real Spark, in two lanes that run side by side. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureSparkPython } from './spark-environment.js';
import { startConnectServer } from './spark-server.js';

const DIFFERENTIAL_QUERIES = '150';

process.env.FLINTFRAME_PYTHON = ensureSparkPython();

/** Prints a step's output in one piece when it ends, so that the lanes do not interleave. */
async function step(title: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<void> {
  const started = performance.now();
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
  const [code] = (await once(child, 'close')) as [number | null];
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(`\n== ${title}: ${code === 0 ? 'ok' : 'FAILED'} in ${seconds} s\n${Buffer.concat(output).toString()}`);
  if (code !== 0) process.exitCode = 1;
}

async function onClassicSpark(): Promise<void> {
  await step('Recordings match real PySpark', ['dist/cli.js', 'record', '--check', 'spec-cases']);
  await step("PySpark's docstrings", ['--import', 'tsx', 'scripts/doctests/main.ts']);
}

async function throughConnect(): Promise<void> {
  const { url, stop } = await startConnectServer();
  try {
    await step('Cases through Spark Connect', [
      'dist/cli.js',
      'conform',
      'spec-cases',
      '--remote',
      url,
      '--timeout',
      '180',
    ]);
    await step('Generated queries on both engines', [
      '--import',
      'tsx',
      'scripts/differential/main.ts',
      '--count',
      DIFFERENTIAL_QUERIES,
      '--seed',
      '1',
      '--remote',
      url,
    ]);
    await step('Tests against real Spark', ['node_modules/vitest/vitest.mjs', 'run', '--project', 'spark'], {
      FLINTFRAME_TEST_REMOTE: url,
    });
  } finally {
    await stop();
  }
}

await Promise.all([onClassicSpark(), throughConnect()]);
