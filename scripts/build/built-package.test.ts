import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const run = (program, flags = [], cwd = '.') =>
  execFileSync(process.execPath, [...flags, '-e', program], { encoding: 'utf8', cwd }).trim();

/** Prints a median, and whether V8 took the library from its cache. */
const MEDIAN = `const { load, parts } = require('./dist/node/load.cjs');
  const { ps } = load('./index.cjs');
  console.log(ps.Series([4, 3, 5]).rolling(3).quantile(0.5).tolist()[2], parts.get('./index.cjs').script.cachedDataRejected === false);`;

function copyOfBuild() {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-build-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('dist/node', join(folder, 'dist/node'), { recursive: true });
  return folder;
}

test('the library starts from its code cache', () => {
  expect(run(MEDIAN)).toBe('4 true');
});

test('it is parsed instead under other flags, or where the cache is cut short', () => {
  expect(run(MEDIAN, ['--max-lazy'])).toBe('4 false');
  const folder = copyOfBuild();
  const cache = readdirSync('dist/node').find((name) => /^index\..*cache$/.test(name));
  writeFileSync(join(folder, 'dist/node', cache), readFileSync(join('dist/node', cache)).subarray(0, 5000));
  expect(run(MEDIAN, [], folder)).toBe('4 false');
});

test('a patch of the same length is not hidden by the cache', () => {
  const folder = copyOfBuild();
  const path = join(folder, 'dist/node/index.cjs');
  writeFileSync(path, readFileSync(path, 'utf8').replace('is defined twice', 'IS DEFINED TWICE'));
  expect(run(MEDIAN, [], folder)).toBe('4 false');
});

test('Node and bundlers get the same exports, under the same names', () => {
  const exportsOf = (file) =>
    run(`import('./dist/${file}').then((all) => {
      for (const [name, value] of Object.entries(all)) console.log(name, typeof value === 'function' && value.name);
    })`);
  expect(exportsOf('index.js')).toContain('SparkSession SparkSession');
  for (const entry of ['index', 'python']) expect(exportsOf(`${entry}.js`)).toBe(exportsOf(`${entry}.bundler.js`));
});

test('import and require share one library, under tsx too', () => {
  const program = "import('./dist/index.js').then(({ Row }) => console.log(Row === require('./dist/index.js').Row))";
  for (const flags of [[], ['--import', 'tsx']]) expect(run(program, flags)).toBe('true');
});
