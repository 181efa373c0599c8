import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileKernel, generatedPath, KERNELS } from './compile.js';

test.each(Object.keys(KERNELS))('the committed kernel of %s is what its source compiles to', async (folder) => {
  expect(readFileSync(generatedPath(folder), 'utf8')).toBe(await compileKernel(folder));
});
