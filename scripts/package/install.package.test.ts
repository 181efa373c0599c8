import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { pack, UserProject } from './installed-package.js';

const MEDIANS = "console.log(ps.Series([4, 3, 5, 2, 6]).rolling(3).quantile(0.5).tolist().join(' '));";
const TYPED = `import { F, ps, SparkSession, type DataFrame } from 'flintframe';
const df: DataFrame = SparkSession.builder.getOrCreate().range(3).select(F.col('id').plus(1).alias('v'));
const quantiles: number[] = df.approxQuantile('v', [0.5], 0);
const series: ps.Series = ps.Series(quantiles).rolling(2).quantile({ q: 0.5 });
// @ts-expect-error The keyword is misspelt.
series.rolling(2, { min_period: 1 });`;
const COUNT = 'print(spark.range(3).count())';
const cell = {
  cell_type: 'code',
  metadata: {},
  source: [COUNT],
  outputs: [{ output_type: 'stream', name: 'stdout', text: ['3\n'] }],
};

const FILES = {
  'module.mjs': `import { ps } from 'flintframe';\n${MEDIANS}`,
  'script.cjs': `const { ps } = require('flintframe');\n${MEDIANS}`,
  'parquet.mjs': `import { SparkSession } from 'flintframe';
    const spark = SparkSession.builder.getOrCreate();
    spark.range(5).write.parquet('ids');
    console.log(spark.read.parquet('ids').count());`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
  'count.py': COUNT,
  'count.ipynb': JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [cell] }),
  'cases/count.yaml': JSON.stringify({
    spark: '4.3.0',
    cases: [{ name: 'count', python: COUNT, typescript: COUNT, stdout: '3\n' }],
  }),
};

test('publint finds nothing to mend', () => {
  expect(execFileSync('npx', ['publint', '--strict', pack()], { encoding: 'utf8' })).toContain('All good');
});

describe.each([
  ['a packed tarball', pack],
  [
    'a git URL',
    () =>
      `git+${pathToFileURL(resolve('.')).href}#${execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim()}`,
  ],
])('installed from %s', (_, source) => {
  let project;
  const flintframe = (...args) => project.run('npx', '--no-install', 'flintframe', ...args);

  beforeAll(() => {
    project = new UserProject(source());
    project.write(FILES);
  }, 300_000);

  test('nothing is native, and nothing has an install script', () => {
    const files = readdirSync(join(project.folder, 'node_modules'), { recursive: true });
    expect(files.filter((name) => /\.node$|binding\.gyp$/.test(name))).toEqual([]);
    const { packages } = JSON.parse(readFileSync(join(project.folder, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual([]);
  });

  test.each(['module.mjs', 'script.cjs'])('%s runs', (file) => {
    expect(project.run(process.execPath, file)).toBe('NaN NaN 4 3 5\n');
  });

  test('what loads on first use is found', () => {
    expect(project.run(process.execPath, 'parquet.mjs')).toBe('5\n');
  });

  test('the types hold for ESM and CommonJS callers, and for a port', () => {
    flintframe('port', 'count.py', '-o', 'count.mts');
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2023'];
    expect(project.run(resolve('node_modules/.bin/tsc'), ...flags, 'typed.mts', 'typed.cts', 'count.mts')).toBe('');
  });

  test('run, verify and conform work, and record finds its recorder', () => {
    expect(flintframe('run', 'count.py')).toBe('3\n');
    expect(flintframe('verify', 'count.ipynb')).toMatch(/match/);
    expect(flintframe('conform', 'cases')).toBe('1 passed, 0 failed\n');
    expect(() => flintframe('record', '--check', 'cases', '--python', 'no-such-python')).toThrow(/needs Java 17/);
    expect(readdirSync(join(project.folder, 'node_modules/flintframe/dist/recorder'))).toEqual(['recorder.py']);
  });
});
