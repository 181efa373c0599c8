import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';

const GOOD = {
  name: 'good',
  python: 'print(spark.range(3).count())',
  typescript: 'console.log(spark.range(3).count())',
  stdout: '3\n',
};
const BAD = { name: 'bad', typescript: "console.log('two')", stdout: 'one\n' };

function caseFile(cases) {
  const path = join(mkdtempSync(join(tmpdir(), 'flintframe-conform-')), 'cases.yaml');
  writeFileSync(path, stringify({ spark: '4.3.0', cases }));
  return path;
}

const flintframe = (...args) => spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });
const conform = (cases, ...flags) => flintframe('conform', caseFile(cases), ...flags);

test('a difference fails the run and shows a diff', () => {
  const { status, stdout } = conform([GOOD, BAD]);
  expect(stdout).toMatch(/FAIL .*: bad\n[^]* {2}-one\n {2}\+two\n[^]*1 passed, 1 failed\n$/);
  expect(status).toBe(1);
});

test('a name filter picks cases, and finding none is a failure', () => {
  expect(conform([GOOD, BAD], '--name', '^go')).toMatchObject({ status: 0, stdout: '1 passed, 0 failed\n' });
  expect(conform([GOOD], '--name', 'other')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No case was found'),
  });
});

test.each([
  ['both languages must match', { ...GOOD, python: 'print(4)' }, 1],
  ['a case with nothing recorded fails', { name: 'new', python: 'x = 1' }, 1],
  ['lines may be unordered', { name: 'u', python: 'print(2)\nprint(1)', stdout: '1\n2\n', unordered: true }, 0],
  [
    'an expected error passes',
    { name: 'e', python: 'spark.range(1).select("x")', error: { class: 'AnalysisException' } },
    0,
  ],
  [
    'another condition fails',
    { name: 'e', python: 'spark.range(1).select("x")', error: { class: 'AnalysisException', condition: 'OTHER' } },
    1,
  ],
  ['a missing error fails', { name: 'e', python: 'x = 1', error: { class: 'ValueError' } }, 1],
  ['a known gap does not fail the run', { ...BAD, known_gap: 'counts wrongly' }, 0],
  ['a known gap that passes does', { ...GOOD, known_gap: 'counts wrongly' }, 1],
  [
    'files appear in $DIR',
    { name: 'f', files: { 'a.csv': '1\n2\n' }, python: 'print(spark.read.csv("$DIR/a.csv").count())', stdout: '2\n' },
    0,
  ],
])('%s', (_, testCase, status) => {
  expect(conform([testCase]).status).toBe(status);
});

test.each([
  [[{ ...GOOD, stdot: '' }], /Unrecognized key: "stdot"/],
  [[GOOD, GOOD], /"good" is used twice/],
  [[{ ...GOOD, files: { '../outside': '' } }], /files/],
])('a malformed file is refused', (cases, message) => {
  expect(conform(cases)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('a case that never ends is stopped, and the next still runs', () => {
  const { stdout } = conform(
    [{ name: 'loop', typescript: 'for (;;);', stdout: '' }, GOOD],
    '--timeout',
    '3',
    '--reporter',
    'json',
  );
  expect(JSON.parse(stdout).cases).toMatchObject([
    { detail: expect.stringContaining('limit of 3 s') },
    { status: 'passed' },
  ]);
});

test("a case's text stays text in the JUnit and GitHub reports", () => {
  const hostile = { name: '"><b>,\n::stop', typescript: "console.log(']]></failure>\\x1b\\n::error::x')", stdout: '' };
  const junit = conform([hostile], '--reporter', 'junit').stdout;
  expect(junit.match(/<\/?\w+/g)).toEqual([
    '<testsuites',
    '<testsuite',
    '<testcase',
    '<failure',
    '</failure',
    '</testcase',
    '</testsuite',
    '</testsuites',
  ]);
  expect(junit).not.toContain('\x1b');
  expect(conform([hostile], '--reporter', 'github').stdout).toMatch(/^::error file=[^\n]*\n0 passed, 1 failed\n$/);
});

test('record without PySpark says what it needs, and changes nothing', () => {
  const path = caseFile([GOOD]);
  const before = readFileSync(path, 'utf8');
  expect(flintframe('record', path, '--python', 'no-such-python')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('needs Java 17 and PySpark'),
  });
  expect(readFileSync(path, 'utf8')).toBe(before);
});
