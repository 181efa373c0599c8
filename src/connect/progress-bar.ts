/** One line on a terminal's standard error, while a long query runs. */
import type { Progress } from './messages.js';

const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

let isShown = false;

function progressText({ tasks, completedTasks }: Progress): string {
  const filled = Math.floor((WIDTH * completedTasks) / Math.max(tasks, 1));
  return `[${'='.repeat(filled).padEnd(WIDTH)}] ${completedTasks} of ${tasks} tasks`;
}

export function showProgress(progress: Progress): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(CLEAR_LINE + progressText(progress));
  isShown = true;
}

export function hideProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}
