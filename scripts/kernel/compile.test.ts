import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileKernel, GENERATED_PATH } from './compile.js';

test('the committed kernel is what its source compiles to', async () => {
  expect(readFileSync(GENERATED_PATH, 'utf8')).toBe(await compileKernel());
});
