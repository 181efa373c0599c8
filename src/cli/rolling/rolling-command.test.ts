import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../project.test-support.js';

const CLI = resolve('dist/cli.js');
const METER = `day,site,kwh
2024-03-06,a,9
2024-03-01,a,12
2024-03-01,b,1
2024-03-09,a,11
2024-03-02,a,15
2024-03-02,,7
`;

const lastColumn = (csv) =>
  csv
    .trimEnd()
    .split('\n')
    .map((line) => line.split(',').at(-1));

test('prints the version of the package', () => {
  expect(project({}).flintframe('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json')).version);
});

test("adds Spark's quantiles after the input's columns", () => {
  const { flintframe } = project({ 'v.csv': 'v\n4\n3\n5\n2\n6\n' });
  const { stdout } = flintframe('rolling', 'v.csv', '-w', '3', '-q', '0.5,1', '--stat', 'sum');
  expect(stdout).toBe('v,v_p50,v_p100,v_sum\n4,,,\n3,,,\n5,4.0,5.0,12\n2,3.0,5.0,10\n6,5.0,6.0,13\n');
});

test('--by keeps the order of the rows, and those without a key', () => {
  const { stdout } = project({ 'm.csv': METER }).flintframe(
    ...'rolling m.csv -c kwh -w 2 --min-periods 1 --by site --stat max'.split(' '),
  );
  expect(lastColumn(stdout)).toEqual(['kwh_max', '9', '12', '1', '12', '15', '7']);
});

test('a window of time sorts by the first date, and interpolates if asked', () => {
  const { stdout } = project({ 'm.csv': METER }).flintframe(
    ...'rolling m.csv -c kwh -w 7D -q 0.5 --by site --interpolation linear'.split(' '),
  );
  expect(lastColumn(stdout)).toEqual(['kwh_p50', '12.0', '1.0', '13.5', '7.0', '12.0', '10.0']);
});

test('cells pass through as they were written, but for formulas', () => {
  const text = 'zip,note,v\n007," a ""b"",\nc",-1.50\n010,=1+1,2\n';
  const { flintframe } = project({ 'a[1].csv': text });
  const run = (...flags) => flintframe('rolling', 'a[1].csv', '-c', 'v', '-w', '1', ...flags).stdout;
  expect(run()).toBe('zip,note,v,v_p90\n007," a ""b"",\nc",-1.50,-1.5\n010,\'=1+1,2,2.0\n');
  expect(run('--no-escape-formulas')).toContain('\n010,=1+1,');
});

test('decimal commas and other spellings are read as numbers', () => {
  const { flintframe } = project({ 'de.csv': 'k;v\na;1,5\nb;1.234,5\n', 'na.csv': 'v\n1\nn/a\n' });
  expect(flintframe('rolling', 'de.csv', '-w', '1').stdout).toBe('k,v,v_p90\na,1.5,1.5\nb,1234.5,1234.5\n');
  const { stdout } = flintframe('rolling', 'na.csv', '-c', 'v', '-w', '2', '--read-option', 'nullValue=n/a');
  expect(stdout).toBe('v,v_p90\n1,\n,1.0\n');
});

test.each(['out.parquet', 'out.json', 'out.arrow', 'out.tsv.gz'])('%s is read back from standard input', (name) => {
  const { flintframe, folder } = project({ 'm.csv': METER });
  expect(flintframe('rolling', 'm.csv', '-c', 'kwh', '-w', '2', '-q', '0', '-o', name).stderr).toBe('');
  expect(readdirSync(folder).sort()).toEqual(['m.csv', name]);
  const args = [CLI, 'rolling', '-c', 'kwh_p0', '-w', '1', '-q', '1'];
  const { stdout } = spawnSync(process.execPath, args, { input: readFileSync(join(folder, name)), encoding: 'utf8' });
  expect(lastColumn(stdout)).toEqual(['kwh_p0_p100', '', '9.0', '1.0', '1.0', '11.0', '7.0']);
});

test('reads a JSON array, and writes what is nested as JSON', () => {
  const { flintframe } = project({ 'a.json': '[\n {"tags": [1, 2], "v": 3}\n]\n' });
  expect(flintframe('rolling', 'a.json', '-c', 'v', '-w', '1').stdout).toBe('tags,v,v_p90\n"[1,2]",3,3.0\n');
});

test('ends quietly when the pipe closes', async () => {
  const { folder } = project({ 'long.csv': `v\n${'12345\n'.repeat(200_000)}` });
  const child = spawn(process.execPath, [CLI, 'rolling', 'long.csv', '-c', 'v'], { cwd: folder });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  child.stdout.once('data', () => child.stdout.destroy());
  expect([(await once(child, 'close'))[0], errors]).toEqual([0, '']);
});

test.each([
  ['-c kwj', /no column 'kwj'. Did you mean 'kwh'\?/],
  ['-c site', /'site' holds "a"/],
  ['-c kwh -o m.csv', /would overwrite the input/],
  ['-c kwh -o m.xlsx', /--output must name/],
  ['-c kwh -w 7D --order-by site -o old.csv', /CAST_INVALID_INPUT/],
])('%s is refused, and no file is harmed', (flags, message) => {
  const { flintframe, read, folder } = project({ 'm.csv': METER, 'old.csv': 'old' });
  const { status, stderr } = flintframe('rolling', 'm.csv', ...flags.split(' '));
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect([read('m.csv'), read('old.csv'), readdirSync(folder).length]).toEqual([METER, 'old', 2]);
});
