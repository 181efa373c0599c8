/** A source file, ported. */
import { resolve } from 'node:path';
import { ValueError } from '../core/errors.js';
import type { EmitOptions } from './emit/context.js';
import { emitProgram, type Program } from './emit/program.js';
import { placeIn, type SourceFile } from './source-files.js';
import { parseCells } from './syntax/cells.js';

export function emitOptionsFor({ kind, name }: SourceFile): Omit<EmitOptions, 'typed'> {
  if (kind === 'script') return { echo: 'script', scriptPath: resolve(name) };
  return { echo: 'notebook', displaysRows: kind === 'databricks' };
}

/** Refuses a file that has syntax errors, and names them all. */
export function programOf(file: SourceFile, { typed }: { readonly typed: boolean }): Program {
  const { modules, syntaxErrors } = parseCells(file.cells.map((cell) => cell.python ?? ''));
  const problems = [...syntaxErrors].map(
    ([cell, { line, message }]) => `${placeIn(file, cell, line)}: SyntaxError: ${message}`,
  );
  if (problems.length > 0) throw new ValueError(problems.join('\n'));
  return emitProgram(modules, { ...emitOptionsFor(file), typed });
}

/** One line for each thing that could not be ported. */
export function findingLines(file: SourceFile, { findings }: Program): string[] {
  return findings.map(({ cell, line, reason }) => `${placeIn(file, cell, line)}: ${reason}`);
}
