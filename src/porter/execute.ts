import { NotSupportedError } from '../core/errors.js';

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

export interface RunOptions {
  /** A script prints no values; a notebook prints each cell's last expression; a console prints every one. */
  readonly echo: 'script' | 'notebook' | 'console';
  /** Whether later cells still run after one fails. */
  readonly keepGoing: boolean;
}

/** Ports Python cells and runs them in one namespace, with `spark` predefined, capturing what each prints. */
export function runCells(_cells: readonly string[], _options: RunOptions): CellResult[] {
  throw new NotSupportedError('Running Python');
}
