import { expect, test } from 'vitest';
import { notebook, project } from './project.test-support.js';

test('run prints what Python would, and names the Python line of an error', () => {
  const { flintframe } = project({ 'a.py': "print(4 / 2)\n\nspark.range(1).select('b')\n" });
  const { stdout, stderr, status } = flintframe('run', 'a.py');
  expect({ stdout, status }).toEqual({ stdout: '2.0\n', status: 1 });
  expect(stderr).toMatch(/^a\.py:3: AnalysisException: \[UNRESOLVED_COLUMN\.WITH_SUGGESTION\]/);
});

test('run takes its status from sys.exit, and runs nothing of a file with a syntax error', () => {
  const { flintframe } = project({ 'a.py': 'import sys\nsys.exit(3)', 'b.py': 'print(1)\nif' });
  expect(flintframe('run', 'a.py')).toMatchObject({ status: 3, stderr: '' });
  expect(flintframe('run', 'b.py')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('b.py:2: SyntaxError'),
  });
});

test('run gives a script its arguments and its own path', () => {
  const source = 'import os, sys\nprint(sys.argv, os.path.basename(__file__), os.path.isabs(__file__))';
  const { stdout } = project({ 'a.py': source }).flintframe('run', 'a.py', '--', 'in.csv', '--top', '3');
  expect(stdout).toBe("['a.py', 'in.csv', '--top', '3'] a.py True\n");
});

test('port overwrites only when asked', () => {
  const { flintframe, read } = project({ 'a.py': 'x = 1', 'a.ts': 'mine' });
  expect(flintframe('port', 'a.py')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(flintframe('port', 'a.py', '-o', './a.py', '--force').status).toBe(1);
  expect([read('a.ts'), read('a.py')]).toEqual(['mine', 'x = 1']);
  expect(flintframe('port', 'a.py', '--force').status).toBe(0);
  expect(read('a.ts')).toContain('const x = 1;');
});

test('port mirrors a folder, and its status says whether the port is whole', () => {
  const { flintframe, has } = project({
    'in/a.py': 'eval("1")',
    'in/deep/b.ipynb': notebook('1', ''),
    'in/.hidden/c.py': '(',
  });
  expect(flintframe('port', 'in', '-o', 'out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a.py:1: eval'),
  });
  expect(['out/a.ts', 'out/deep/b.ts', 'out/.hidden'].map(has)).toEqual([true, true, false]);
});

test('verify fails on a difference, and writes a report', () => {
  const { flintframe, read } = project({
    'good.ipynb': notebook('print(1)', '1\n'),
    'bad.ipynb': notebook('print(1)', '2\n'),
  });
  expect(flintframe('verify', 'good.ipynb')).toMatchObject({ status: 0, stdout: 'cell 1: match\n1 match\n' });
  expect(flintframe('verify', 'bad.ipynb', '--html')).toMatchObject({
    status: 1,
    stdout: 'cell 1: differs\n    - 2\n    + 1\n1 differs\n',
  });
  expect(read('bad.verify.html')).toContain('<h3>TypeScript</h3><pre>print(1);');
});
