import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ensureSparkPython } from '../scripts/spark-environment.js';
import { loadCaseFile } from './case-file.js';
import { record } from './record.js';

const CASES = `spark: 4.3.0
cases:
# This comment stays.
- name: lenient
  python: |
    spark.conf.set("spark.sql.ansi.enabled", "false")
    print(" ", spark.sql("select 1 / 0").first()[0], end="\\n\\n")
  stdout: stale
- name: strict-again
  python: spark.sql("select 1 / 0").collect()
`;

test('--check only compares; record writes in place, and one case does not affect the next', () => {
  const path = join(mkdtempSync(join(tmpdir(), 'flintframe-record-')), 'cases.yaml');
  const python = ensureSparkPython();
  writeFileSync(path, CASES);
  expect(record([path], { python, check: true }, () => {})).toBe(false);
  expect(readFileSync(path, 'utf8')).toBe(CASES);
  expect(record([path], { python }, () => {})).toBe(true);
  expect(readFileSync(path, 'utf8')).toContain('# This comment stays.');
  expect(loadCaseFile(path).cases).toMatchObject([
    { stdout: '  None\n\n' },
    { error: { class: 'ArithmeticException', condition: 'DIVIDE_BY_ZERO' } },
  ]);
});
