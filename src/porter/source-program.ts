/** A source file, ported. */
import { ValueError } from '../core/errors.js';
import { emitProgram, type Program } from './emit/program.js';
import { parseCells } from './execute.js';
import { placeIn, type SourceFile } from './source-files.js';

/** Refuses a file that has syntax errors, and names them all. */
export function programOf(file: SourceFile, { typed }: { readonly typed: boolean }): Program {
  const { modules, syntaxErrors } = parseCells(file.cells.map((cell) => cell.python ?? ''));
  const problems = [...syntaxErrors].map(
    ([cell, { line, message }]) => `${placeIn(file, cell, line)}: SyntaxError: ${message}`,
  );
  if (problems.length > 0) throw new ValueError(problems.join('\n'));
  const echo = file.kind === 'script' ? 'script' : 'notebook';
  return emitProgram(modules, { typed, echo, displaysRows: file.kind === 'databricks' });
}

/** One line for each thing that could not be ported. */
export function findingLines(file: SourceFile, { findings }: Program): string[] {
  return findings.map(({ cell, line, reason }) => `${placeIn(file, cell, line)}: ${reason}`);
}
