import { Cached } from '../operators/cached.js';
import type { Operator } from '../operators/operator.js';
import { FileScan } from '../operators/scans/file-scan.js';
import { StoredScan } from '../operators/scans/stored-scan.js';
import { node } from '../sources/node-modules.js';

/** The address of each file that the operator's inputs read, once. Those of subqueries are left out. */
export function inputFilesOf(root: Operator): string[] {
  const paths = new Set<string>();
  const pending = new Set([root]);
  for (const operator of pending) {
    if (operator instanceof FileScan) for (const { path } of operator.files) paths.add(path);
    if (operator instanceof StoredScan) pending.add(operator.opened());
    if (operator instanceof Cached) pending.add(operator.source);
    for (const input of operator.inputs) pending.add(input);
  }
  return Array.from(paths, (path) => node('url').pathToFileURL(path).href);
}
