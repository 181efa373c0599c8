import { node } from '../sources/node-modules.js';
import { FileScan } from '../operators/scans/file-scan.js';
import type { Operator } from '../operators/operator.js';

/** The address of each file that the operator's inputs read, once. Those of subqueries are left out. */
export function inputFilesOf(root: Operator): string[] {
  const paths = new Set<string>();
  const pending = new Set([root]);
  for (const operator of pending) {
    if (operator instanceof FileScan) for (const { path } of operator.files) paths.add(path);
    for (const input of operator.inputs) pending.add(input);
  }
  return Array.from(paths, (path) => node('url').pathToFileURL(path).href);
}
