/** A source file, ported. */
import { ValueError } from '../core/errors.js';
import type { EmitOptions } from './emit/context.js';
import { emitProgram, type Program } from './emit/program.js';
import { parseCells } from './execute.js';
import { placeIn, type SourceFile } from './source-files.js';

export function emitOptionsFor({ kind }: SourceFile): Omit<EmitOptions, 'typed'> {
  return { echo: kind === 'script' ? 'script' : 'notebook', displaysRows: kind === 'databricks' };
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
