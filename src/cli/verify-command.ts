import { readFileSync, writeFileSync } from 'node:fs';
import { ValueError } from '../core/errors.js';
import { host } from '../core/host.js';
import { readSourceFile } from '../porter/source-files.js';
import { differenceLines, isFailure, summaryOf, verifyFile, type VerifiedCell } from '../porter/verify.js';

function reportLines(cell: VerifiedCell): string[] {
  const details = [
    ...(cell.verdict === 'differs' ? differenceLines(cell) : []),
    ...(isFailure(cell) && cell.error ? [cell.error] : []),
  ];
  return [`cell ${cell.position + 1}: ${cell.verdict}`, ...details.map((line) => `    ${line}`)];
}

/** Gives the exit status. */
export async function verify(path: string, html: string | undefined): Promise<number> {
  if (!path.endsWith('.ipynb')) throw new ValueError(`${path} is not a Jupyter notebook, so it has no saved output`);
  if (html !== undefined && !/\.html?$/i.test(html)) {
    throw new ValueError(`the report's name must end in .html: ${html}`);
  }
  const file = readSourceFile(path, readFileSync(path, 'utf8'));
  const cells = verifyFile(file, { draws: html !== undefined });
  host.write(`${[...cells.flatMap(reportLines), summaryOf(cells)].join('\n')}\n`);
  if (html !== undefined) {
    const [{ portFile }, { verifyReport }] = await Promise.all([
      import('../porter/port.js'),
      import('./verify-report.js'),
    ]);
    writeFileSync(html, verifyReport(file, await portFile(file), cells));
    host.notice(`wrote ${html}`);
  }
  return cells.some(isFailure) ? 1 : 0;
}
