import { LimitExceededError } from '../../core/errors.js';

/** The most rows that one step may hold at once, as sorts, windows, groups and results do. */
export const MAX_ROWS = 100_000_000;

export function checkRowCount(rows: number, what: string): void {
  if (rows > MAX_ROWS) throw new LimitExceededError(`The number of rows in ${what}`, MAX_ROWS);
}
