/** Runs Python by porting it. The code that runs is the code that `port` writes, without its annotations. */
import { chartViewer } from '../core/chart-viewer.js';
import { PySparkException } from '../core/errors.js';
import { host } from '../core/host.js';
import * as library from '../index.js';
import { quoted } from './emit/code.js';
import type { EmitOptions } from './emit/context.js';
import { IMPORT_FUNCTION } from './emit/local-modules.js';
import { emitProgram, type Program } from './emit/program.js';
import { asPythonError } from './runtime/exceptions.js';
import * as runtime from './runtime/index.js';
import { displays } from './runtime/text/displaying.js';
import { placeIn } from './source-files.js';
import type { MainProgram, PortedFile } from './source-program.js';
import { parseCells } from './syntax/cells.js';

/** An uncaught error, as Python would report it. */
export interface Failure {
  readonly class: string;
  readonly condition?: string;
  readonly message: string;
  /** The line within the cell, from 1. */
  readonly line?: number;
  /** Such as `helpers.py:3`, if it was raised in an imported file. */
  readonly origin?: string;
}

export interface CellResult {
  readonly stdout: string;
  readonly error?: Failure;
}

export interface CaptureOptions {
  /** Whether later cells still run after one fails. */
  readonly keepGoing: boolean;
  /** Told of each value that a cell displays. */
  readonly onDisplay?: (cell: number, value: unknown) => void;
}

export interface RunOptions extends CaptureOptions, Omit<EmitOptions, 'typed'> {}

type Runnable = Omit<MainProgram, 'file'>;

/** Deep enough to reach from the engine back to the ported code. */
const STACK_FRAMES = 100;

type Evaluate = (source: string) => unknown;

/** The name that a stack trace gives to the code of a cell, or of an imported file. */
const SOURCE_NAME = /^\s+at .*\bflintframe-(cell|file)-(\d+):(\d+)/gm;

function describeFailure(thrown: unknown, place: Pick<Failure, 'line' | 'origin'> = {}): Failure {
  const error = asPythonError(thrown);
  const condition = error instanceof PySparkException ? error.condition : null;
  return { class: error.name, ...(condition && { condition }), message: runtime.str(error), ...place };
}

function placeOfFailure(
  thrown: unknown,
  cell: number,
  { program, imported }: Runnable,
): Pick<Failure, 'line' | 'origin'> {
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  const frames = Array.from(stack.matchAll(SOURCE_NAME), ([, kind, index, line]) => {
    return { kind, index: Number(index), row: Number(line) - 1 };
  });
  const own = frames.find(({ kind, index }) => kind === 'cell' && index === cell);
  const line = own && program.cells[cell].pythonLines[own.row];
  const inner = frames[0]?.kind === 'file' ? [...imported.values()][frames[0].index] : undefined;
  const origin = inner && placeIn(inner.file, 0, inner.program.cells[0].pythonLines[frames[0].row]);
  return { ...(line && { line }), ...(origin && { origin }) };
}

/** Gives a function that evaluates one piece of the program after another, each inside the scope of the one before. */
function scopeOf(
  { imports, preamble }: Program,
  load: (path: string) => unknown,
): (text: string, name: string) => unknown {
  const packages: Record<string, Record<string, unknown>> = { flintframe: library, 'flintframe/python': runtime };
  const link: { evaluate?: Evaluate } = {};
  const relink = '$link.evaluate = ($source) => eval($source);';
  const start = new Function('$link', IMPORT_FUNCTION, ...imports.map(({ local }) => local), `'use strict'; ${relink}`);
  start(link, load, ...imports.map(({ from, name }) => packages[from][name]));
  let pending = preamble.replaceAll('\n', ' ');
  return (text, name) => {
    const source = `${relink} ${pending} ${text}\n//# sourceURL=flintframe-${name}`;
    pending = '';
    return link.evaluate?.(source);
  };
}

/** Gives a function that runs an imported file the first time that it is asked for, and gives its namespace. */
function fileLoader(imported: Runnable['imported']): (path: string) => unknown {
  const namespaces = new Map<string, unknown>();
  return function load(path) {
    if (namespaces.has(path)) return namespaces.get(path);
    const { program } = imported.get(path) as PortedFile;
    const getters = program.exports.map(([name, local]) => `get ${quoted(name)}() { return ${local}; }`);
    const text = `${program.cells[0].text}\n;({ ${getters.join(', ')} })`;
    const members = scopeOf(program, load)(text, `file-${[...imported.keys()].indexOf(path)}`);
    const namespace = Object.freeze(Object.defineProperty(members, Symbol.toStringTag, { value: 'Module' }));
    namespaces.set(path, namespace);
    return namespace;
  };
}

/** Gives a function that runs one cell after another. */
export function cellRunner(runnable: Runnable, argv = ['']): (cell: number) => Failure | undefined {
  runtime.sys.argv = argv;
  const evaluate = scopeOf(runnable.program, fileLoader(runnable.imported));
  return (cell) => {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = STACK_FRAMES;
    try {
      evaluate(runnable.program.cells[cell].text, `cell-${cell}`);
      return undefined;
    } catch (error) {
      return describeFailure(error, placeOfFailure(error, cell, runnable));
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  };
}

function capturing(action: () => Failure | undefined, onDisplay: (value: unknown) => void): CellResult {
  const { write } = host;
  const { stderr } = runtime.sys;
  const writeError: unknown = stderr.write;
  // Only standard output is ever compared.
  stderr.write = (text: string): number => [...text].length;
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
    stderr.write = writeError;
    displays.listener = undefined;
    chartViewer.made = undefined;
  }
}

/** Runs each cell in turn, capturing what it prints. */
export function captureCells(
  count: number,
  run: (cell: number) => Failure | undefined,
  options: CaptureOptions,
): CellResult[] {
  const results: CellResult[] = [];
  library.SparkSession.builder.getOrCreate();
  for (let cell = 0; cell < count; cell++) {
    const result = capturing(
      () => run(cell),
      (value) => options.onDisplay?.(cell, value),
    );
    results.push(result);
    if (result.error && !options.keepGoing) break;
  }
  return results;
}

/** Ports Python cells and runs them in one namespace, with `spark` predefined. */
export function runCells(cells: readonly string[], options: RunOptions): CellResult[] {
  const { modules, syntaxErrors } = parseCells(cells);
  const run = cellRunner({ program: emitProgram(modules, { ...options, typed: false }), imported: new Map() });
  const runIfParsed = (cell: number): Failure | undefined => {
    const error = syntaxErrors.get(cell);
    return error ? describeFailure(error, { line: error.line }) : run(cell);
  };
  return captureCells(cells.length, runIfParsed, options);
}
