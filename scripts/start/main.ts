/** `npm start`: `flintframe rolling --report` on Seattle's weather, or on the user's own file. */
import { Command } from 'commander';
import { fileURLToPath } from 'node:url';
import type { Captions } from '../../src/cli/rolling/chart.js';
import { withRollingOptions, type RollingOptions } from '../../src/cli/rolling/options.js';
import { rolling } from '../../src/cli/rolling/rolling-command.js';
import { PythonError } from '../../src/index.js';

const SAMPLE = fileURLToPath(new URL('../../spec-cases/data/seattle-weather.csv', import.meta.url));
const SAMPLE_SOURCE = 'NOAA National Climatic Data Center (public domain), from vega-datasets';
const SAMPLE_MIN_PERIODS = 20;
const SAMPLE_SUBJECTS = {
  rolling: ['temp_max', 'wind'],
  quantiles: ['temp_max', 'precipitation'],
  mean: 'temp_max',
  ranked: 'wind',
};

function captions(column: string): Captions {
  if (column !== 'temp_max') return { title: `Seattle's daily ${column}`, source: SAMPLE_SOURCE };
  return { title: "Seattle's daily high temperature", unit: '°C', source: SAMPLE_SOURCE };
}

function runOnSample(options: RollingOptions): Promise<void> {
  const { window, column } = options;
  const minPeriods = options.minPeriods ?? (typeof window === 'number' ? Math.min(window, SAMPLE_MIN_PERIODS) : 1);
  const heading = `Seattle's daily weather, 2012 to 2015. ${SAMPLE_SOURCE}.`;
  return rolling(SAMPLE, { ...options, minPeriods }, { heading, captions, subjects: column ? {} : SAMPLE_SUBJECTS });
}

const command = withRollingOptions(new Command('npm start --'))
  .argument('[file]', "a CSV, JSON or Parquet file; Seattle's weather if left out")
  .parse();
const given = command.opts<RollingOptions>();
const options = { ...given, report: !(given.output ?? given.stat ?? given.interpolation ?? given.orderBy) };
const [file] = command.args;

// npm runs scripts from the project's root, wherever the user was.
process.chdir(process.env.INIT_CWD ?? '.');
try {
  await (file === undefined ? runOnSample(options) : rolling(file, options));
} catch (error) {
  if (!(error instanceof PythonError || (error instanceof Error && 'syscall' in error))) throw error;
  command.error(`error: ${error.message}`);
}
