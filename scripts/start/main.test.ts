import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { loadCaseFile } from '../../conformance/case-file.js';

const folder = mkdtempSync(join(tmpdir(), 'flintframe-start-'));
writeFileSync(join(folder, 'meter.csv'), 'id,site,kw.h\n1,a,4\n2,b,3\n3,a,5\n4,b,2\n5,a,6\n');

function start(...args) {
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/start/main.ts', ...args], { encoding: 'utf8', env });
}

/** The same code, built, which starts much sooner. */
function report(...args) {
  return spawnSync(process.execPath, [resolve('dist/cli.js'), 'rolling', '--report', ...args], {
    encoding: 'utf8',
    cwd: folder,
  });
}

test('the tour prints every line that Spark printed for the weather, and credits the data', () => {
  const { stdout } = start();
  const recorded = loadCaseFile('spec-cases/weather.yaml').cases.flatMap((testCase) => testCase.stdout.split('\n'));
  const values = recorded.filter((line) => line !== 'root' && !line.startsWith(' |--'));
  expect(values.filter((line) => !stdout.split('\n').includes(line))).toEqual([]);
  expect(stdout).toContain('NOAA');
});

test("a user's file takes the flags", () => {
  const { stdout } = start('meter.csv', '--window', '3', '--quantile', '0.5', '--group', 'site');
  expect(stdout).toContain('   kw.h\n2   4.0\n3   3.0\n4   5.0\n');
  expect(stdout).toMatch(/\| {3}a\| +6\.0\|/);
});

test("the manual's picture is the one that --chart draws", () => {
  expect(start('--chart', 'weather.svg').status).toBe(0);
  const svg = readFileSync(join(folder, 'weather.svg'), 'utf8');
  expect(svg).toContain('NOAA');
  expect(svg === readFileSync('docs/weather.svg', 'utf8'), 'npm start -- --chart docs/weather.svg').toBe(true);
});

test("--chart draws a user's file as a page", () => {
  expect(report('meter.csv', '--window', '3', '--chart', 'meter.html').status).toBe(0);
  const page = readFileSync(join(folder, 'meter.html'), 'utf8');
  expect(page).toContain('<title>kw.h</title>');
  expect(page).toContain('last 3 rows. Data: meter.csv.');
});

test('--chart does not overwrite the input, even through a link', () => {
  symlinkSync(join(folder, 'meter.csv'), join(folder, 'link.svg'));
  expect(report('meter.csv', '--chart', 'link.svg').stderr).toContain('would overwrite the input');
  expect(readFileSync(join(folder, 'meter.csv'), 'utf8')).toMatch(/^id,site/);
});

test.each([
  [['meter.csv', '--chart', 'meter.png'], /\.svg or \.html/],
  [['meter.csv', '--chart', 'absent/meter.svg'], /could not be written/],
  [['meter.csv', '--column', 'site'], /cannot be 'site'. Choose from: id, kw.h/],
  [['meter.csv', '--quantile', '90'], /from 0 to 1/],
  [['absent.csv'], /absent\.csv/],
])('%j is refused without a stack trace', (args, message) => {
  const { status, stderr } = report(...args);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain('    at ');
});
