import { expect, test } from 'vitest';
import '../../index.js';
import { functionNames } from './registry.js';

test('no name is in two tables, where the order of the search would decide', () => {
  expect(functionNames().filter((name, position, names) => names.indexOf(name) !== position)).toEqual([]);
});
