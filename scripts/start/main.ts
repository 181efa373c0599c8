/** `npm start`: a tour of the library on Seattle's weather, or on the user's own CSV file. */
import { Command, InvalidArgumentError } from 'commander';
import { PythonError } from 'flintframe';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkChartPath, writeChart, type Captions } from './chart.js';
import { printReport } from './report.js';
import { chooseSubjects, readTable, type Subjects } from './subjects.js';

const SAMPLE = fileURLToPath(new URL('../../spec-cases/data/seattle-weather.csv', import.meta.url));
const SAMPLE_SOURCE = 'NOAA National Climatic Data Center (public domain), from vega-datasets';
const SAMPLE_CREDIT = `Seattle's daily weather, 2012 to 2015. ${SAMPLE_SOURCE}.`;
const SAMPLE_MIN_PERIODS = 20;
const SAMPLE_SUBJECTS: Partial<Subjects> = {
  rolling: ['temp_max', 'wind'],
  quantiles: ['temp_max', 'precipitation'],
  mean: 'temp_max',
  ranked: 'wind',
};

function sampleCaptions(column: string): Captions {
  if (column !== 'temp_max') return { title: `Seattle's daily ${column}`, source: SAMPLE_SOURCE };
  return { title: "Seattle's daily high temperature", unit: '°C', source: SAMPLE_SOURCE };
}

function count(text: string): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

function probability(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 1.');
}

const command = new Command('npm start --')
  .argument('[file]', "a CSV file with a header; Seattle's weather if left out")
  .option('-c, --column <name>', 'the numeric column to look at; by default the first that is no row number')
  .option('-w, --window <rows>', "the rolling quantile's window", count, 30)
  .option('-q, --quantile <q>', 'the rolling quantile, from 0 to 1', probability, 0.9)
  .option('--min-periods <rows>', 'the rows needed before there is a result; by default the window', count)
  .option('-g, --group <name>', 'the column to group by; by default the first text column with few values')
  .option('--chart <file>', 'also draw the column with its rolling band, into a .svg or .html file')
  .parse();
const options = command.opts<{
  column?: string;
  window: number;
  quantile: number;
  minPeriods?: number;
  group?: string;
  chart?: string;
}>();

// npm runs scripts from the project's root, wherever the user was.
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const [file] = command.args;

try {
  const path = file === undefined ? SAMPLE : fromCaller(file);
  if (options.chart !== undefined) checkChartPath(fromCaller(options.chart), path);
  const table = readTable(path);
  const subjects = { ...chooseSubjects(table, options), ...(file === undefined && !options.column && SAMPLE_SUBJECTS) };
  const minPeriods = options.minPeriods ?? Math.min(options.window, file === undefined ? SAMPLE_MIN_PERIODS : Infinity);
  console.log(file === undefined ? SAMPLE_CREDIT : file);
  printReport(table, subjects, { window: options.window, quantile: options.quantile, minPeriods });
  if (options.chart !== undefined) {
    const captions =
      file === undefined ? sampleCaptions(subjects.mean) : { title: subjects.mean, source: basename(file) };
    writeChart(fromCaller(options.chart), table, subjects, { window: options.window, minPeriods, ...captions });
    console.log(`Wrote ${options.chart}`);
  }
} catch (error) {
  if (!(error instanceof PythonError)) throw error;
  command.error(`error: ${error.message}`);
}
