/** A line on the terminal that shows how far a long job has come. */
import type { DataFile } from './data-file.js';
import { node } from './node-modules.js';

const QUIET_MILLIS = 1000;
const REDRAW_MILLIS = 200;
const ERASE_LINE = '\r\x1b[K';

let isShown = false;

export function clearProgress(): void {
  if (isShown) node('process').stderr.write(ERASE_LINE);
  isShown = false;
}

export function showProgress(line: string): void {
  const { stderr } = node('process');
  if (!stderr.isTTY) return;
  stderr.write(ERASE_LINE + line.slice(0, (stderr.columns || 80) - 1));
  isShown = true;
}

/** Makes the function to call with the number of bytes read so far. */
export function progressReporter(file: DataFile): (bytesRead: number) => void {
  let nextDraw = Date.now() + QUIET_MILLIS;
  return (bytesRead) => {
    if (Date.now() < nextDraw) return;
    nextDraw = Date.now() + REDRAW_MILLIS;
    const share = `${Math.floor((100 * bytesRead) / file.size)}% of ${Math.ceil(file.size / 1e6)} MB`;
    showProgress(`Reading ${share}: ${node('path').basename(file.path)}`);
  };
}
