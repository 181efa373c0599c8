/** What a console or a notebook shows of a value. */
import { host } from '../../../core/host.js';
import { Chart, DataFrame } from '../../../index.js';
import { prettyText } from './pretty.js';
import { repr } from './printing.js';

/** What Python's console does with the value of an expression statement. */
export function echo(value: unknown): void {
  if (value !== null && value !== undefined) host.write(`${repr(value)}\n`);
}

/** `verify` listens here for what to show as HTML in its report. */
export const displays: { listener?: (value: unknown) => void } = {};

/** Prints values as Jupyter shows them in plain text. A chart has none. */
export function display(...values: unknown[]): void {
  for (const value of values) {
    if (value instanceof Chart) {
      value.show();
    } else {
      displays.listener?.(value);
      host.write(`${prettyText(value)}\n`);
    }
  }
}

/** Shows the value of a cell's last expression, unless it is None. */
export function cellResult(value: unknown): void {
  if (value !== null && value !== undefined) display(value);
}

const DATABRICKS_ROWS = 1000;

/** Databricks' `display`, which shows a frame's rows. */
export function displayRows(value: unknown): void {
  if (!(value instanceof DataFrame)) return display(value);
  displays.listener?.(value);
  value.show(DATABRICKS_ROWS, false);
}

let hasSkipped = false;

/** Stands for a call that only styles or shows a matplotlib figure. */
export function skipped(call: string): void {
  if (!hasSkipped) host.notice(`${call} and other calls that style or show a matplotlib figure are skipped`);
  hasSkipped = true;
}
