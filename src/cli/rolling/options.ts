/** The arguments of `flintframe rolling`. Nothing here loads the library, so that `--help` stays quick. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Interpolation } from '../../pandas/columns/exact-quantile.js';

const STATISTICS = ['count', 'sum', 'mean', 'median', 'min', 'max', 'std', 'var', 'sem', 'skew', 'kurt'] as const;
const INTERPOLATIONS: readonly Interpolation[] = ['linear', 'lower', 'higher', 'nearest', 'midpoint'];
const INPUT_FORMATS = ['csv', 'json', 'parquet', 'arrow'] as const;
const DEFAULT_QUANTILE = 0.9;

export type Statistic = (typeof STATISTICS)[number];
export type InputFormat = (typeof INPUT_FORMATS)[number];

export interface RollingOptions {
  readonly column?: string;
  /** A number of rows, or a length of time. */
  readonly window: number | string;
  readonly quantile?: readonly number[];
  readonly stat?: readonly Statistic[];
  readonly minPeriods?: number;
  readonly interpolation?: Interpolation;
  readonly by?: readonly string[];
  readonly orderBy?: readonly string[];
  readonly format?: InputFormat;
  readonly readOption?: Readonly<Record<string, string>>;
  readonly output?: string;
  readonly escapeFormulas: boolean;
  readonly chart?: string;
  readonly report?: boolean;
  readonly remote?: string;
}

export function quantilesOf({ quantile, stat }: RollingOptions): readonly number[] {
  return quantile ?? (stat ? [] : [DEFAULT_QUANTILE]);
}

function count(text: string): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

function rowsOrTime(text: string): number | string {
  return /^[\d.]*[a-z]+$/i.test(text) ? text : count(text);
}

function probability(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 1.');
}

function statistic(text: string): Statistic {
  const known = STATISTICS.find((name) => name === text.trim());
  if (known) return known;
  throw new InvalidArgumentError(`Choose from ${STATISTICS.join(', ')}.`);
}

function listOf<Item>(parse: (text: string) => Item): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [...new Set([...earlier, ...text.split(',').map(parse)])];
}

/** Names are split later, since a column's own name may hold a comma. */
function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function keyAndValue(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('Write it as name=value, such as nullValue=n/a.');
  return { ...earlier, [key]: value };
}

export function withRollingOptions(command: Command): Command {
  return command
    .option('-c, --column <name>', 'the numeric column; by default the first that is no row number')
    .option('-w, --window <size>', 'a number of rows, or a length of time such as 7D or 90min', rowsOrTime, 30)
    .option('-q, --quantile <list>', `from 0 to 1, such as 0.1,0.5 (default: ${DEFAULT_QUANTILE})`, listOf(probability))
    .option('--stat <list>', `other aggregates: ${STATISTICS.join(', ')}`, listOf(statistic))
    .option('--min-periods <rows>', 'the rows needed for a result; by default the window, or 1 for a time', count)
    .addOption(new Option('--interpolation <how>', "pandas' quantile in place of Spark's").choices(INTERPOLATIONS))
    .option('-g, --by <names>', 'keep each window within the rows that agree in these columns', repeated)
    .addOption(new Option('--group <name>').hideHelp())
    .on('option:group', (name: string) => command.setOptionValue('by', [name]))
    .option('--order-by <names>', 'sort by these columns first; a window of time measures the first', repeated)
    .addOption(new Option('--format <format>', "the input's; by default it is detected").choices(INPUT_FORMATS))
    .option('--read-option <name=value>', "an option of Spark's reader, such as dateFormat=dd/MM/yyyy", keyAndValue)
    .option('-o, --output <file>', 'write a .csv, .tsv, .json, .parquet or .arrow file; text may end in .gz')
    .option('--no-escape-formulas', "in CSV, do not put ' before text that a spreadsheet would run")
    .option('--chart <file>', 'also draw the column with its rolling band, into a .svg or .html file')
    .addOption(
      new Option('--report', 'print a short summary in place of the rows').conflicts([
        'stat',
        'interpolation',
        'orderBy',
        'output',
      ]),
    )
    .addOption(new Option('--remote <url>', 'compute on this Spark Connect server').env('SPARK_REMOTE'));
}
