import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SparkSession } from '../../index.js';

const mode = vi.hoisted(() => ({ isPlain: false }));

vi.mock('./row-wise.js', async (original) => {
  const nodes = await original();
  const plainly = (make) => (definition) => make(mode.isPlain ? { ...definition, kernel: undefined } : definition);
  return { ...nodes, strictNode: plainly(nodes.strictNode), nullAwareNode: plainly(nodes.nullAwareNode) };
});

vi.mock('./map-rows.js', async (original) => {
  const [{ mapRows }, { buildVector }] = [await original(), await import('../../core/vector-builder.js')];
  return {
    mapRows: (type, inputs, length, valueAt) =>
      mode.isPlain ? buildVector(type, length, valueAt) : mapRows(type, inputs, length, valueAt),
  };
});

const spark = SparkSession.builder.getOrCreate();

function outcome(rows, expression, isPlain) {
  mode.isPlain = isPlain;
  try {
    return JSON.stringify(rows.selectExpr(expression).collect().map(String));
  } catch (error) {
    if (!/Arithmetic|NumberFormat|DateTime/.test(error.name)) throw error;
    return error.name;
  } finally {
    mode.isPlain = false;
  }
}

function expectAlike(rows, expressions) {
  for (const expression of expressions) {
    expect(outcome(rows, expression, false), expression).toBe(outcome(rows, expression, true));
  }
}

const decimalColumn = fc
  .record({
    precision: fc.constantFrom(3, 9, 15, 16, 18, 38),
    scale: fc.nat(3),
    digits: fc.integer({ min: 1, max: 18 }),
  })
  .chain(({ precision, scale, digits }) => {
    const most = 10n ** BigInt(Math.min(precision, digits)) - 1n;
    const text = fc.option(fc.bigInt(-most, most).map((unscaled) => `${unscaled}E-${scale}`));
    return fc.tuple(fc.constant(`DECIMAL(${precision},${scale})`), fc.array(text, { minLength: 8, maxLength: 8 }));
  });

test('decimal kernels give what one row at a time gives', () => {
  const property = fc.property(decimalColumn, decimalColumn, fc.boolean(), ([aType, a], [bType, b], ansi) => {
    spark.conf.set('spark.sql.ansi.enabled', ansi);
    const rows = spark
      .createDataFrame(
        a.map((value, row) => [value, b[row], row * 1000 - 3]),
        'a string, b string, i int',
      )
      .selectExpr(`CAST(a AS ${aType}) a`, `CAST(b AS ${bType}) b`, 'i');
    const casts = ['DOUBLE', 'FLOAT', 'INT', 'BIGINT', 'DECIMAL(12,1)', 'DECIMAL(20,6)', bType];
    expectAlike(rows, [
      ...['+', '-', '*', '/', '%', '<', '=', '>='].map((operator) => `a ${operator} b`),
      ...casts.flatMap((type) => [`CAST(a AS ${type})`, `CAST(i AS ${type})`]),
      'a * (1 - b) * (1 + a)',
      'a * i',
      '-a',
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test('functions of repeated strings, dates and integers give what one row at a time gives', () => {
  const property = fc.property(
    fc.nat(),
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: -800_000, max: 40_000 }),
    (seed, spread, day) => {
      spark.conf.set('spark.sql.ansi.enabled', true);
      const draw = (salt) => `CAST(nullif(pmod(hash(id, ${seed}, ${salt}), ${spread + 1}), 0) AS INT)`;
      const rows = spark
        .range(300)
        .selectExpr(
          `concat('é', ${draw(1)}) s`,
          `concat('B', ${draw(2)}) t`,
          `${draw(3)} - 5 i`,
          `date_from_unix_date(${draw(4)} + ${day}) d`,
          `timestamp_micros(${draw(5)} * 7200000001L + ${day} * 86400000000L) ts`,
        );
      expectAlike(rows, [
        ...[
          'upper(s)',
          "concat(s, '-', t)",
          "concat_ws('-', s, t)",
          'substr(s, i)',
          "s LIKE '%1'",
          's < t',
          "s IN ('é1', 'é2')",
        ],
        ...[
          'year(d)',
          'month(ts)',
          'hour(ts)',
          'CAST(ts AS DATE)',
          'CAST(d AS TIMESTAMP)',
          'date_add(d, i)',
          'CAST(i AS STRING)',
          '10 div i',
        ],
      ]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});
