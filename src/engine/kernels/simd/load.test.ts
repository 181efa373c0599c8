import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const PROGRAM = `const { ps } = await import('./dist/index.js');
  const values = ps.Series(Float64Array.from({ length: 5000 }, (_, row) => Math.tan(row * row)));
  console.log([7, 300].map((window) => values.rolling(window).quantile(0.3).tolist()).join(), values.sort_values().tolist().join());`;

const run = (program) => execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' });

test('without WebAssembly the answers are the same', () => {
  expect(run(`delete globalThis.WebAssembly; ${PROGRAM}`)).toBe(run(PROGRAM));
});
