import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCaseFile } from '../../conformance/case-file.js';

const folder = mkdtempSync(join(tmpdir(), 'flintframe-start-'));
writeFileSync(join(folder, 'meter.csv'), 'id,site,kw.h\n1,a,4\n2,b,3\n3,a,5\n4,b,2\n5,a,6\n');

function start(...args) {
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/start/main.ts', ...args], { encoding: 'utf8', env });
}

test('the tour prints every line that Spark printed for the weather, and credits the data', () => {
  const { stdout } = start();
  const recorded = loadCaseFile('spec-cases/weather.yaml').cases.flatMap((testCase) => testCase.stdout.split('\n'));
  const values = recorded.filter((line) => line !== 'root' && !line.startsWith(' |--'));
  expect(values.filter((line) => !stdout.split('\n').includes(line))).toEqual([]);
  expect(stdout).toContain('NOAA');
});

test("a user's file takes the flags", () => {
  const { stdout } = start('meter.csv', '--window', '3', '--quantile', '0.5');
  expect(stdout).toContain('   kw.h\n2   4.0\n3   3.0\n4   5.0\n');
  expect(stdout).toMatch(/\| {3}a\| +6\.0\|/);
});

test.each([
  [['meter.csv', '--column', 'site'], /cannot be 'site'. Choose from: id, kw.h/],
  [['meter.csv', '--quantile', '90'], /from 0 to 1/],
  [['absent.csv'], /absent\.csv/],
])('%j is refused without a stack trace', (args, message) => {
  const { status, stderr } = start(...args);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain('    at ');
});
