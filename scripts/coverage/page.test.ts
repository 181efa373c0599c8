import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { coveragePage } from './page.js';

test('docs/coverage.md is what `npm run coverage` writes', () => {
  expect(readFileSync('docs/coverage.md', 'utf8')).toBe(coveragePage());
});
