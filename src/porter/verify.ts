/** Compares what each ported cell prints with what the notebook saved. */
import { diffLines } from 'diff';
import { PythonError } from '../core/errors.js';
import { captureCells, cellRunner, type CellResult } from './execute.js';
import { methodOf } from './runtime/dynamic.js';
import type { SavedOutput } from './saved-output.js';
import type { SourceFile } from './source-files.js';
import { programOf } from './source-program.js';

export type Verdict = 'match' | 'match but for row order' | 'differs' | 'nothing saved' | 'fails';

export interface VerifiedCell {
  /** From 0, counting prose cells too. */
  readonly position: number;
  readonly verdict: Verdict;
  readonly expected: string;
  readonly actual: string;
  /** The message of the error that ended the cell. */
  readonly error?: string;
  /** The tables and charts that it displayed, as HTML that the library has escaped. */
  readonly drawings: readonly string[];
}

/** What a notebook adds to a cell's output: the times of `%time`, and Databricks' prompt. */
const NOTEBOOK_TEXT = /^(?:CPU times: |Wall time: ).*\n|^Out\[\d+\]: /gm;

/** What Jupyter saves as the text of a matplotlib figure. */
const FIGURE_TEXT = /^(?:<(?:Axes|Figure size|matplotlib\.).*>|Text\(.*\)|array\(\[+<Axes[^]*?dtype=object\))\n/gm;

/**
 * Spark 3 printed `null` in a table where 4 prints `NULL`, and ended a cut table with an empty line. NumPy 2 writes
 * `np.float64(1.0)` where 1 wrote `1.0`. A session's text holds its address, which no two runs share.
 */
function comparableLines(text: string): string[] {
  return text
    .replace(/(only showing top \d+ rows?)\n*/g, '$1\n')
    .replace(/np\.(?:float|int)\d+\(([^()]*)\)/g, '$1')
    .replace(/^<(?:pyspark\.sql\.[\w.]*SparkSession (?:object )?at 0x\w+|SparkSession .*)>$/gm, '<SparkSession>')
    .split('\n')
    .map((line) => (/^\|.*\|$|^ .* \| /.test(line) ? line.replace(/\bnull\b/g, 'NULL') : line).trimEnd())
    .join('\n')
    .trimEnd()
    .split('\n');
}

/** Sorts each run of table rows or of `Row(...)`s, and leaves all else where it is. */
function withRowsSorted(lines: readonly string[]): string {
  const sortRun = (run: string): string => `${run.trimEnd().split('\n').sort().join('\n')}\n`;
  const sortList = (_: string, rows: string): string =>
    rows
      .split(/,\s+(?=Row\()/)
      .sort()
      .join();
  return `${lines.join('\n')}\n`
    .replace(/(?:^(?:\|.*\||Row\(.*\))\n)+/gm, sortRun)
    .replace(/^\[(Row\([^]*?\))\]$/gm, sortList);
}

function withError(text: string, errorClass: string | undefined): string {
  return errorClass === undefined ? text : `${text}raises ${errorClass}\n`;
}

function verdictOf(saved: SavedOutput | undefined, { error }: CellResult, expected: string, actual: string): Verdict {
  if (!saved) return error ? 'fails' : 'nothing saved';
  const [wanted, got] = [comparableLines(expected), comparableLines(actual)];
  if (wanted.join('\n') === got.join('\n')) return 'match';
  return withRowsSorted(wanted) === withRowsSorted(got) ? 'match but for row order' : 'differs';
}

/** A value as the library draws it, if it does. That runs a frame's query, which may fail where its `repr` did not. */
function htmlOf(value: unknown): string[] {
  try {
    return [methodOf(value, '_toHtml')?.() ?? []].flat();
  } catch (error) {
    if (!(error instanceof PythonError)) throw error;
    return [];
  }
}

/** Runs the notebook. Throws a `ValueError` if it has syntax errors. */
export function verifyFile(file: SourceFile, { draws = false } = {}): VerifiedCell[] {
  const run = cellRunner(programOf(file, { typed: false }));
  const drawings = file.cells.map((): string[] => []);
  const onDisplay = (cell: number, value: unknown): void => void (draws && drawings[cell].push(...htmlOf(value)));
  const results = captureCells(file.cells.length, run, { keepGoing: true, onDisplay });
  return file.cells.flatMap(({ python, saved }, position) => {
    if (python === undefined) return [];
    const result = results[position];
    const expected = withError(saved?.text.replace(FIGURE_TEXT, '').replace(NOTEBOOK_TEXT, '') ?? '', saved?.error);
    const actual = withError(result.stdout, result.error?.class);
    const verdict = verdictOf(saved, result, expected, actual);
    const error =
      result.error && [result.error.origin ?? [], result.error.class, result.error.message].flat().join(': ');
    return { position, verdict, expected, actual, error, drawings: drawings[position] };
  });
}

export function isFailure({ verdict }: VerifiedCell): boolean {
  return verdict === 'differs' || verdict === 'fails';
}

/** Saved lines start with `-`, ours with `+`, and shared ones with a space. */
export function differenceLines({ expected, actual }: VerifiedCell): string[] {
  const [saved, ours] = [expected, actual].map((text) => `${comparableLines(text).join('\n')}\n`);
  return diffLines(saved, ours).flatMap(({ added, removed, value }) => {
    const mark = (added && '+') || (removed && '-') || ' ';
    return value
      .slice(0, -1)
      .split('\n')
      .map((line) => `${mark} ${line}`);
  });
}

/** Such as `3 match, 1 differs`. */
export function summaryOf(cells: readonly VerifiedCell[]): string {
  const verdicts = cells.map((cell) => cell.verdict);
  const counts = [...new Set(verdicts)].map(
    (verdict) => `${verdicts.filter((other) => other === verdict).length} ${verdict}`,
  );
  return counts.join(', ') || 'no code cells';
}
