/** `npm run bench [suites]`. Each peer is timed in the same run, and every answer is checked. */
import { cpus } from 'node:os';

const SUITES: Readonly<Record<string, () => Promise<void>>> = {
  rolling: async () => (await import('./rolling-quantile.js')).rollingQuantile(),
  tables: async () => (await import('./tables.js')).tables(),
  'start-up': async () => (await import('./start-up.js')).startUp(),
  scale: async () => (await import('./scale.js')).scale(),
  pyspark: async () => (await import('./against-pyspark.js')).againstPySpark(),
};

// Start-up goes first, because starting a process from one that has grown large takes longer.
const names = process.argv.length > 2 ? process.argv.slice(2) : ['start-up', 'rolling', 'tables'];
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite named ${unknown}. Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) await SUITES[name]();
