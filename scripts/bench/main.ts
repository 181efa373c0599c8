/** `npm run bench [suites]`. Each peer is timed in the same run, and every answer is checked. */
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

const SUITES: Readonly<Record<string, () => Promise<void>>> = {
  rolling: async () => (await import('./rolling-quantile.js')).rollingQuantile(),
  tables: async () => (await import('./tables.js')).tables(),
  files: async () => (await import('./files.js')).files(),
  loops: async () => (await import('./loops.js')).loops(),
  'start-up': async () => (await import('./start-up.js')).startUp(),
  scale: async () => (await import('./scale.js')).scale(),
  tpch: async () => (await import('./tpc/suites.js')).tpch(),
  tpcds: async () => (await import('./tpc/suites.js')).tpcds(),
  pyspark: async () => (await import('./against-pyspark.js')).againstPySpark(),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : ['start-up', 'rolling', 'tables', 'files', 'loops'];
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite named ${unknown}. Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

if (names.length === 1) {
  await SUITES[names[0]]();
  console.log(`\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
} else {
  // A process that has grown large starts others more slowly, and passes its peak memory on to them.
  for (const name of names) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], name], { stdio: 'inherit' });
    if (status !== 0) process.exit(1);
  }
}
