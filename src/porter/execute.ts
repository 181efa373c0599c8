/** Runs Python by porting it. The code that runs is the code that `port` writes, without its annotations. */
import { chartViewer } from '../core/chart-viewer.js';
import { PySparkException } from '../core/errors.js';
import { host } from '../core/host.js';
import * as library from '../index.js';
import type { EmitOptions } from './emit/context.js';
import { emitProgram, type EmittedCell, type Program } from './emit/program.js';
import { asPythonError } from './runtime/exceptions.js';
import * as runtime from './runtime/index.js';
import { displays } from './runtime/text/displaying.js';
import { parseCells } from './syntax/cells.js';
import { PythonSyntaxError } from './syntax/tree.js';

/** An uncaught error, as Python would report it. */
export interface Failure {
  readonly class: string;
  readonly condition?: string;
  readonly message: string;
  /** The line within the cell, from 1. */
  readonly line?: number;
}

export interface CellResult {
  readonly stdout: string;
  readonly error?: Failure;
}

export interface RunOptions extends Omit<EmitOptions, 'typed'> {
  /** Whether later cells still run after one fails. */
  readonly keepGoing: boolean;
  /** Told of each value that a cell displays. */
  readonly onDisplay?: (cell: number, value: unknown) => void;
}

/** Deep enough to reach from the engine back to the ported code. */
const STACK_FRAMES = 100;

type Evaluate = (source: string) => unknown;

function describeFailure(thrown: unknown, cell: number, emitted?: EmittedCell): Failure {
  const error = asPythonError(thrown);
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  const frame = new RegExp(`^\\s+at .*\\bflintframe-cell-${cell}:(\\d+)`, 'm').exec(stack);
  const line = error instanceof PythonSyntaxError ? error.line : frame && emitted?.pythonLines[Number(frame[1]) - 1];
  const condition = error instanceof PySparkException ? error.condition : null;
  return { class: error.name, ...(condition && { condition }), message: runtime.str(error), ...(line && { line }) };
}

/** Gives a function that runs one cell after another. Each is evaluated inside the scope of the one before. */
export function cellRunner({ imports, preamble, cells }: Program, argv = ['']): (cell: number) => Failure | undefined {
  runtime.sys.argv = argv;
  const packages: Record<string, Record<string, unknown>> = { flintframe: library, 'flintframe/python': runtime };
  const link: { evaluate?: Evaluate } = {};
  const relink = '$link.evaluate = ($source) => eval($source);';
  const start = new Function('$link', ...imports.map(({ local }) => local), `'use strict'; ${relink}`);
  start(link, ...imports.map(({ from, name }) => packages[from][name]));
  let pending = preamble.replaceAll('\n', ' ');
  return (cell) => {
    const source = `${relink} ${pending} ${cells[cell].text}\n//# sourceURL=flintframe-cell-${cell}`;
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = STACK_FRAMES;
    pending = '';
    try {
      link.evaluate?.(source);
      return undefined;
    } catch (error) {
      return describeFailure(error, cell, cells[cell]);
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  };
}

function capturing(action: () => Failure | undefined, onDisplay: (value: unknown) => void): CellResult {
  const { write } = host;
  let stdout = '';
  host.write = (text) => void (stdout += text);
  displays.listener = onDisplay;
  // Charts are shown once the cell ends, as it may still give them titles.
  const charts: unknown[] = [];
  chartViewer.made = (chart) => void charts.push(chart);
  try {
    const error = action();
    charts.forEach(onDisplay);
    return error ? { stdout, error } : { stdout };
  } finally {
    host.write = write;
    displays.listener = undefined;
    chartViewer.made = undefined;
  }
}

/** Ports Python cells and runs them in one namespace, with `spark` predefined, capturing what each prints. */
export function runCells(cells: readonly string[], options: RunOptions): CellResult[] {
  const { modules, syntaxErrors } = parseCells(cells);
  const run = cellRunner(emitProgram(modules, { ...options, typed: false }));
  const results: CellResult[] = [];
  library.SparkSession.builder.getOrCreate();
  for (const cell of cells.keys()) {
    const result = capturing(
      () => (syntaxErrors.has(cell) ? describeFailure(syntaxErrors.get(cell), cell) : run(cell)),
      (value) => options.onDisplay?.(cell, value),
    );
    results.push(result);
    if (result.error && !options.keepGoing) break;
  }
  return results;
}
