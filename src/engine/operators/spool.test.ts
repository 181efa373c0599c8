import { expect, test } from 'vitest';
import { LONG } from '../../core/data-type.js';
import { SequenceVector } from '../../core/vector.js';
import { Batch } from '../expressions/batch.js';
import { QueryContext } from '../expressions/query-context.js';
import { Spool } from './spool.js';

function source(lengths, failure?) {
  const made = { runs: 0, closed: 0 };
  function* compute() {
    made.runs++;
    try {
      let start = 0;
      for (const length of lengths)
        yield new Batch(length, new Map([[0, new SequenceVector(LONG, (start += length) - length, 1, length)]]));
      if (failure) throw failure;
    } finally {
      made.closed++;
    }
  }
  return { made, compute };
}

const starts = (batches) => [...batches].filter(({ length }) => length > 0).map((batch) => batch.column(0).get(0));

test('readers that take turns share one run, and its memory is given back', () => {
  const [query, { made, compute }] = [new QueryContext(), source([2, 3, 4])];
  const spool = new Spool(compute, 2, true, query);
  const first = spool.read()[Symbol.iterator]();
  first.next();
  expect(starts(spool.read())).toEqual([0, 2, 5]);
  expect(starts(first)).toEqual([2, 5]);
  expect([made.runs, query.memory.waitingBytes]).toEqual([1, 0]);
});

test('past its memory, a reader that is behind computes the rest again', () => {
  const { made, compute } = source([1, 2e7, 2e7, 5]);
  const spool = new Spool(compute, 2, true, new QueryContext());
  const behind = spool.read()[Symbol.iterator]();
  behind.next();
  expect(starts(spool.read())).toEqual([0, 1, 2e7 + 1, 4e7 + 1]);
  expect(starts(behind)).toEqual([1, 2e7 + 1, 4e7 + 1]);
  expect(made).toEqual({ runs: 2, closed: 2 });
});

test('each reader gets the error', () => {
  const spool = new Spool(source([1], new Error('bad')).compute, 2, true, new QueryContext());
  expect(() => starts(spool.read())).toThrow('bad');
  expect(() => starts(spool.read())).toThrow('bad');
});

test('the source is closed with the query, though a reader never came', () => {
  const [query, { made, compute }] = [new QueryContext(), source([1, 1])];
  const [first] = new Spool(compute, 2, true, query).read();
  expect([first.length, made.closed]).toEqual([1, 0]);
  query.end();
  expect(made.closed).toBe(1);
});
