import { readFileSync } from 'node:fs';
import { host } from '../core/host.js';
import { cellRunner, type Failure } from '../porter/execute.js';
import { placeIn, readSourceFile } from '../porter/source-files.js';
import { findingLines, programOf } from '../porter/source-program.js';

/** `sys.exit` takes a status, or a message that means 1. */
function exitStatus({ message }: Failure): number {
  if (/^(?:\d*|None)$/.test(message)) return Number(message) || 0;
  process.stderr.write(`${message}\n`);
  return 1;
}

/** Ports a file and runs it. Gives the exit status. */
export function run(path: string, args: readonly string[]): number {
  const file = readSourceFile(path, readFileSync(path, 'utf8'));
  const main = programOf(file, { typed: false });
  for (const line of [main, ...main.imported.values()].flatMap(findingLines)) host.notice(line);
  const runCell = cellRunner(main, [path, ...args]);
  for (const cell of file.cells.keys()) {
    const failure = runCell(cell);
    if (!failure) continue;
    if (failure.class === 'SystemExit') return exitStatus(failure);
    const places = [placeIn(file, cell, failure.line), failure.origin ?? []].flat();
    process.stderr.write(`${places.join(': ')}: ${failure.class}: ${failure.message}\n`);
    return 1;
  }
  return 0;
}
