/** Runs random queries on the embedded engine and on real Spark, and reports each difference as a small case. */
import { parseArgs } from 'node:util';
import { SparkSession } from '../../src/index.js';
import { startConnectServer } from '../spark-server.js';
import { generateTrial, KINDS } from './generator.js';
import { Judge, type Verdict } from './judge.js';
import { contrast } from './trial.js';

const { values: options } = parseArgs({
  options: {
    count: { type: 'string', default: '5000' },
    seed: { type: 'string', default: '1' },
    kinds: { type: 'string', default: KINDS.join() },
    remote: { type: 'string' },
  },
});
const [count, firstSeed, kinds] = [Number(options.count), Number(options.seed), options.kinds.split(',')];
if (!Number.isInteger(count) || !Number.isInteger(firstSeed) || kinds.some((kind) => !KINDS.includes(kind))) {
  console.error(`Usage: [--count N] [--seed N] [--remote URL] [--kinds ${KINDS.join()}]`);
  process.exit(2);
}

function report(seed: number, { trial, ours, sparks, aspect }: Verdict): void {
  console.log(`seed ${seed}: ${aspect}\n${trial.python().replace(/^/gm, '  ')}`);
  console.log(`  ours:  ${contrast(ours, sparks)}\n  Spark: ${contrast(sparks, ours)}`);
}

function labelOf({ aspect, tolerance, sparks }: Verdict): string {
  if (aspect) return tolerance ? `tolerated: ${tolerance}` : 'differ';
  return sparks.kind === 'rows' ? 'agree on schema and values' : 'agree on the error';
}

delete process.env.SPARK_REMOTE;
const server = options.remote ? undefined : await startConnectServer();
const embedded = SparkSession.builder.create();
const remote = SparkSession.builder.remote(options.remote ?? (server?.url as string)).create();
const judge = new Judge({ embedded, remote });
const tally = new Map<string, number>();

for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  const verdict = judge.verdict(generateTrial(seed, kinds, embedded));
  const label = labelOf(verdict);
  tally.set(label, (tally.get(label) ?? 0) + 1);
  if (label === 'differ') report(seed, judge.shrink(verdict));
}

console.log(`${count} queries from seed ${firstSeed}:`);
for (const label of [...tally.keys()].sort()) console.log(`${String(tally.get(label)).padStart(7)} ${label}`);
remote.stop();
await server?.stop();
process.exitCode = tally.has('differ') ? 1 : 0;
