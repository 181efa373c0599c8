/**
 * Runs the examples in PySpark's docstrings through the porter. baseline.json names the docstrings that count, those
 * that pass on real Spark, and says which of them pass here.
 */
import { Command } from 'commander';
import { readFileSync, writeFileSync } from 'node:fs';
import { CaseWorker } from '../../conformance/case-worker.js';
import { namesPassingOnSpark, readDocstrings } from './docstrings.js';
import { runDocstring } from './run-docstring.js';

type Baseline = Record<string, Record<string, boolean>>;

const BASELINE = new URL('baseline.json', import.meta.url);
const CAUSES_SHOWN = 25;

const options = new Command('doctests')
  .option('--module <names...>', 'only these modules')
  .option('--name <regex>', 'only the docstrings whose names match')
  .option('--verbose', 'show each failure')
  .option('--update', 'write the results to the baseline')
  .option('--qualify', 'ask real Spark again which docstrings count')
  .parse()
  .opts<{ module?: string[]; name?: string; verbose?: boolean; update?: boolean; qualify?: boolean }>();

const baseline = JSON.parse(readFileSync(BASELINE, 'utf8')) as Baseline;
for (const [module, names] of Object.entries(options.qualify ? namesPassingOnSpark() : {})) {
  baseline[module] = Object.fromEntries(names.map((name) => [name, baseline[module]?.[name] ?? false]));
}

const docstrings = readDocstrings();
const worker = new CaseWorker({ timeoutSeconds: 60 });
const namesByCause = new Map<string, string[]>();
const regressions: string[] = [];
const rates: string[] = [];

for (const module of options.module ?? Object.keys(baseline)) {
  const names = Object.keys(baseline[module]).filter((name) => new RegExp(options.name ?? '').test(name));
  for (const name of names) {
    const failure = await runDocstring(module, docstrings[module][name], worker);
    if (failure && baseline[module][name]) regressions.push(`${module} ${name}\n${failure.detail}\n`);
    if (failure && options.verbose) console.log(`${module} ${name}\n${failure.detail}\n`);
    if (failure) namesByCause.set(failure.cause, [...(namesByCause.get(failure.cause) ?? []), name]);
    baseline[module][name] = !failure;
  }
  const passed = names.filter((name) => baseline[module][name]).length;
  if (names.length > 0) {
    rates.push(`${module.padEnd(16)} ${passed} of ${names.length} (${((100 * passed) / names.length).toFixed(1)}%)`);
  }
}
await worker.close();

const causes = [...namesByCause].sort(([, left], [, right]) => right.length - left.length);
for (const [cause, names] of causes.slice(0, options.module ? Infinity : CAUSES_SHOWN)) {
  console.log(`${String(names.length).padStart(4)}  ${cause}\n      ${names.join(' ')}`);
}
console.log(`\n${rates.join('\n')}`);

if (options.update || options.qualify) writeFileSync(BASELINE, `${JSON.stringify(baseline, null, 2)}\n`);
if (regressions.length > 0) {
  console.log(`\nThese passed before:\n\n${regressions.join('\n')}`);
  process.exitCode = 1;
}
