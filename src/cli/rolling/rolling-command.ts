/** `flintframe rolling`: from a file to its rolling quantiles. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { host } from '../../core/host.js';
import { clearProgress, showProgress } from '../../engine/sources/progress.js';
import { SparkSession, ValueError, type DataFrame } from '../../index.js';
import { checkChartName, writeChart, type Captions } from './chart.js';
import { columnsOfType, quoted, timeColumns, valueColumn } from './columns.js';
import { readInput, seekablePath, type Input } from './input.js';
import { quantilesOf, type RollingOptions } from './options.js';
import { checkNotInput, destinationOf, isDelimited, writeRows } from './output.js';
import { printReport } from './report.js';
import { orderColumns, withStatistics } from './statistics.js';
import { chooseSubjects, type Subjects } from './subjects.js';

/** What a caller knows of the file that its name does not say. */
export interface Description {
  readonly heading?: string;
  readonly subjects?: Partial<Subjects>;
  readonly captions?: (column: string) => Captions;
}

/** A CSV file is opened twice, as text and with types, and both readers have the same to say. */
function tellEachNoticeOnce(): void {
  const [tell, told] = [host.notice, new Set<string>()];
  host.notice = (message) => {
    if (!told.has(message)) tell(message);
    told.add(message);
  };
}

/** A file of this machine is read here and sent to the server. Any other path is the server's to read. */
function openInput(path: string, options: RollingOptions): Input {
  delete process.env.SPARK_REMOTE;
  if (!options.remote) return readInput(SparkSession.builder.getOrCreate(), path, options);
  const [embedded, remote] = [SparkSession.builder.create(), SparkSession.builder.remote(options.remote).create()];
  if (!existsSync(path)) return readInput(remote, path, options);
  embedded.conf.set('spark.sql.session.timeZone', remote.conf.get('spark.sql.session.timeZone') as string);
  const { typed, verbatim } = readInput(embedded, path, options);
  const sent = (table: DataFrame): DataFrame => remote.read.arrow(table.toArrow());
  return { typed: sent(typed), verbatim: verbatim && sent(verbatim) };
}

function report(table: DataFrame, subjects: Subjects, heading: string, options: RollingOptions): void {
  const { window, minPeriods } = options;
  const [quantile, ...others] = quantilesOf(options);
  if (typeof window !== 'number' || others.length > 0) {
    throw new ValueError('The report shows one quantile, over a number of rows');
  }
  console.log(heading);
  printReport(table, subjects, { window, quantile, minPeriods: minPeriods ?? window });
}

function drawChart(path: string, table: DataFrame, column: string, captions: Captions, options: RollingOptions): void {
  const order = orderColumns(table, options);
  const sorted = order.length > 0 ? table.orderBy(order.map(quoted)) : table;
  const time = timeColumns(table).find((name) => order.length === 0 || name === order[0]);
  writeChart(path, sorted.pandas_api(time).getitem(column), { ...options, ...captions });
}

async function run(file: string | undefined, options: RollingOptions, about: Description): Promise<void> {
  const { chart } = options;
  const destination = destinationOf(options.output);
  const path = await seekablePath(file);
  checkNotInput('--output', destination.path, path);
  checkNotInput('--chart', chart, path);
  if (chart !== undefined) checkChartName(chart);
  if (chart !== undefined && options.by && !options.report)
    throw new ValueError('--chart draws one series, so it takes no --by');
  const { typed, verbatim } = openInput(path, options);
  if (typed.isEmpty()) throw new ValueError('The file has no rows under its header');
  let column = valueColumn(typed, options.column);
  const name = file === undefined || file === '-' ? 'standard input' : file;
  if (options.report) {
    const subjects = { ...chooseSubjects(typed.cache(), column, options.by), ...about.subjects };
    report(typed, subjects, about.heading ?? name, options);
    column = subjects.mean;
  }
  if (chart !== undefined) {
    drawChart(chart, typed, column, about.captions?.(column) ?? { title: column, source: basename(name) }, options);
    if (options.report) console.log(`Wrote ${chart}`);
  }
  if (options.report) return;
  showProgress('Computing the windows');
  const shown = (isDelimited(destination) && verbatim) || typed;
  const guarded = options.escapeFormulas ? columnsOfType(typed, /^string/) : undefined;
  await writeRows(withStatistics(shown, typed, column, options), destination, guarded);
}

export async function rolling(
  file: string | undefined,
  options: RollingOptions,
  about: Description = {},
): Promise<void> {
  tellEachNoticeOnce();
  try {
    await run(file, options, about);
  } finally {
    clearProgress();
  }
}
