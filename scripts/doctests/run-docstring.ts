import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CaseWorker } from '../../conformance/case-worker.js';
import { outputDiff } from '../../conformance/compare.js';
import type { Example } from './docstrings.js';

export interface DocstringFailure {
  /** Short, and the same for failures of one kind. */
  readonly cause: string;
  readonly detail: string;
}

/** The names that PySpark's own test run gives a module's examples. */
function preamble(module: string, folder: string): string {
  const lines = ['from pyspark.sql import Column, DataFrame, Row, Window', 'from pyspark.sql.types import *'];
  if (module === 'functions') lines.push('from pyspark.sql.functions import *');
  if (!module.startsWith('pandas.')) return lines.join('\n');
  return [
    'import datetime',
    'import numpy as np',
    'import pandas as pd',
    'import pyspark.pandas as ps',
    'from pyspark.pandas import DataFrame, Series',
    'from pyspark.sql import functions as F',
    `path = ${JSON.stringify(folder)}`,
  ].join('\n');
}

/** doctest's comparison under ELLIPSIS and NORMALIZE_WHITESPACE. */
function outputMatches(want: string, got: string): boolean {
  const squeeze = (text: string): string => text.split(/\s+/).filter(Boolean).join(' ');
  const [first, ...rest] = squeeze(want.replaceAll('<BLANKLINE>', '')).split('...');
  const actual = squeeze(got);
  const last = rest.pop();
  if (last === undefined) return actual === first;
  let position = actual.startsWith(first) ? first.length : -1;
  for (const piece of rest) {
    const found = position < 0 ? -1 : actual.indexOf(piece, position);
    position = found < 0 ? -1 : found + piece.length;
  }
  return position >= 0 && position <= actual.length - last.length && actual.endsWith(last);
}

export async function runDocstring(
  module: string,
  examples: readonly Example[],
  worker: CaseWorker,
): Promise<DocstringFailure | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-doctest-'));
  const all = [{ source: preamble(module, folder), want: '' }, ...examples];
  const cells = all.map((example) => example.source);
  const results = await worker.run({ language: 'python', cells, options: { echo: 'console', keepGoing: false } });
  rmSync(folder, { recursive: true, force: true });
  for (const [position, { source, want }] of all.entries()) {
    const { stdout, error } = results[position];
    if (error) {
      const message = `${error.class}: ${error.message}`;
      return { cause: message.split('\n')[0].slice(0, 110), detail: `>>> ${source}${message}` };
    }
    if (!outputMatches(want, stdout)) {
      return { cause: 'other output', detail: `>>> ${source}${outputDiff(want, stdout)}` };
    }
  }
  return undefined;
}
