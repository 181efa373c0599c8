import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { transform } from 'sucrase';
import { expect, test } from 'vitest';
import { docSamples, trimmed } from './doc-samples.js';

const folder = mkdtempSync(join(tmpdir(), 'flintframe-docs-'));
mkdirSync(join(folder, 'node_modules'));
symlinkSync(resolve('.'), join(folder, 'node_modules/flintframe'), 'junction');
cpSync('spec-cases/data', folder, { recursive: true });

const samples = docSamples().map((sample) => ({ ...sample, file: join(folder, sample.place.replace(/\W/g, '-')) }));
const run = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

test('every sample in the manual passes the type checker', () => {
  for (const { file, code } of samples) writeFileSync(`${file}.mts`, code);
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
  const checked = run(
    resolve('node_modules/typescript/bin/tsc'),
    ...flags,
    ...samples.map(({ file }) => `${file}.mts`),
  );
  expect(checked).toMatchObject({ stdout: '', status: 0 });
});

test.each(samples.filter(({ code }) => !code.includes('.remote(')))(
  '$place runs, and prints what the page shows',
  ({ file, code, output }) => {
    writeFileSync(`${file}.mjs`, transform(code, { transforms: ['typescript'] }).code);
    const { status, stdout, stderr } = run(`${file}.mjs`);
    expect(status, stderr).toBe(0);
    if (output !== undefined) expect(trimmed(stdout)).toBe(trimmed(output));
  },
);

test('every link between pages leads somewhere', () => {
  const pages = spawnSync('git', ['ls-files', 'README.md', 'docs/*.md'], { encoding: 'utf8' })
    .stdout.trim()
    .split('\n');
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
      .filter(([, target]) => !existsSync(join(dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
