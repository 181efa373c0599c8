import type { Module } from './ast.js';
import { parseModule } from './parse.js';
import { PythonSyntaxError } from './tree.js';

export interface ParsedCells {
  /** A cell with a syntax error counts as empty. */
  readonly modules: readonly Module[];
  readonly syntaxErrors: ReadonlyMap<number, PythonSyntaxError>;
}

export function parseCells(cells: readonly string[]): ParsedCells {
  const syntaxErrors = new Map<number, PythonSyntaxError>();
  const modules = cells.map((source, cell): Module => {
    try {
      return parseModule(source);
    } catch (error) {
      if (!(error instanceof PythonSyntaxError)) throw error;
      syntaxErrors.set(cell, error);
      return { body: [], comments: [] };
    }
  });
  return { modules, syntaxErrors };
}
