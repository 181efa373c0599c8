import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LimitExceededError, NotSupportedError, ParseException, PythonError } from '../../core/errors.js';
import { SparkSession } from '../../index.js';
import { parseSchema } from '../data-types.js';

const spark = SparkSession.builder.create();
spark.sql("CREATE TEMP VIEW t AS VALUES ('a', 1), (NULL, 2) AS t(k, v)");

const STATEMENTS = [
  "SELECT k , sum ( v ) FILTER ( WHERE v > 1 ) AS s FROM t WHERE k LIKE 'a%' ESCAPE '/' GROUP BY ROLLUP ( 1 ) HAVING s IS NOT NULL",
  'SELECT rank ( ) OVER w , avg ( v ) OVER ( ORDER BY v ROWS BETWEEN 1 PRECEDING AND CURRENT ROW ) FROM t WINDOW w AS ( ORDER BY k )',
  "SELECT CASE v WHEN 1 THEN INTERVAL '1 2' DAY TO HOUR ELSE INTERVAL - 1.5 SECONDS END , DATE '2020-01-01' , x'0f' , 1e3BD FROM t",
  'WITH RECURSIVE r ( n ) AS ( SELECT 1 UNION ALL SELECT n + 1 FROM r WHERE n < 3 ) SELECT * FROM r ORDER BY 1 DESC LIMIT 2 OFFSET 1',
  'SELECT a . * FROM t a LEFT JOIN t b USING ( k ) WHERE a . v NOT IN ( SELECT v FROM t c WHERE c . k = a . k ) OR EXISTS ( TABLE t )',
  'SELECT transform ( array ( v ) , x -> x << 1 ) [ 0 ] :: decimal ( 5 , 2 ) FROM t LATERAL VIEW OUTER explode ( array ( 1 ) ) e AS y',
  "SELECT * FROM t PIVOT ( max ( v ) FOR k IN ( 'a' , 'b' AS b ) ) UNPIVOT ( x FOR n IN ( a , b ) ) , LATERAL ( VALUES ( 1 , 2 ) ) , range ( 2 )",
  "SELECT trim ( BOTH 'a' FROM k ) , CAST ( NULL AS map < string , array < int > > ) , v BETWEEN 1 AND 2 FROM t TABLESAMPLE ( 1 ROWS )",
  "CREATE OR REPLACE TEMP VIEW w ( a COMMENT 'c' ) AS SELECT 1",
  'FROM t |> SET v = v + 1 |> AGGREGATE max ( v ) AS m GROUP BY 1 |> EXTEND 1 AS e |> DROP k |> AS u |> LIMIT 1',
  'DECLARE OR REPLACE VARIABLE a , b INT DEFAULT 1',
  'SET VAR ( a , b ) = ( SELECT 1 , 2 )',
  "EXECUTE IMMEDIATE 'SELECT ?' INTO a USING b",
  'CREATE OR REPLACE TEMPORARY FUNCTION f ( x INT DEFAULT 1 ) RETURNS TABLE ( y INT ) RETURN SELECT x',
  'CREATE OR REPLACE TEMPORARY FUNCTION g ( x INT ) RETURNS INT RETURN SELECT max ( y ) FROM f ( ) WHERE y = x',
  "SHOW TABLES IN global_temp LIKE 'a*'",
];
const SCHEMAS = [
  "a int NOT NULL , `b c` : struct < d : array < decimal ( 5 , 2 ) > COMMENT 'e' > , f interval day to second",
];
const STRAYS = [
  "'",
  '`',
  '/*',
  '?',
  ':',
  '\\',
  ';',
  '1e999',
  '1e999999999BD',
  '0',
  "'('",
  "'['",
  'constructor',
  '__proto__',
  '😀',
];

/** Valid text in which a few tokens have been dropped, replaced or added. */
function mutations(samples: readonly string[]): fc.Arbitrary<string> {
  const token = fc.constantFrom(...samples.flatMap((sample) => sample.split(' ')), ...STRAYS);
  const edit = fc.tuple(fc.nat(), fc.integer({ min: 0, max: 2 }), fc.array(token, { maxLength: 2 }));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([sample, edits]) => {
      const tokens = sample.split(' ');
      for (const [place, dropped, added] of edits) tokens.splice(place % tokens.length, dropped, ...added);
      return tokens.join(' ');
    });
}

function throwsOnlyOurErrors(action: (text: string) => unknown): (text: string) => boolean {
  return (text) => {
    try {
      action(text);
      return true;
    } catch (error) {
      if (error instanceof PythonError) return true;
      throw error;
    }
  };
}

describe('text that is nearly right', () => {
  it('starts from valid samples', () => {
    for (const statement of STATEMENTS) expect(spark.sql(statement).collect()).toBeInstanceOf(Array);
    expect(parseSchema(SCHEMAS[0]).kind).toBe('struct');
  });

  it('makes SQL throw only our own errors', () => {
    const run = throwsOnlyOurErrors((text) => spark.sql(text).collect());
    fc.assert(fc.property(mutations(STATEMENTS), run), { seed: 6, numRuns: 1500 });
  });

  it('makes DDL throw only our own errors', () => {
    const texts = fc.oneof(mutations(SCHEMAS), fc.string({ unit: 'binary' }));
    fc.assert(fc.property(texts, throwsOnlyOurErrors(parseSchema)), { seed: 6, numRuns: 2000 });
  });
});

describe('deep text', () => {
  const many = (text: string, count = 10_000): string => text.repeat(count);

  it.each([
    ['parentheses', `SELECT ${many('(')}1${many(')')}`],
    ['subqueries', `${many('SELECT * FROM (')}SELECT 1${many(')')}`],
    ['signs', `SELECT ${many('- ')}v FROM t`],
    ['types', `SELECT CAST(NULL AS ${many('array<')}int${many('>')})`],
  ])('refuses nested %s', (_, text) => {
    expect(() => spark.sql(text)).toThrow(/nesting of the SQL text .* limit of 200/);
  });

  it.each([
    ['additions', `SELECT v${many(' + v')} FROM t`],
    ['casts', `SELECT v${many('::int')} FROM t`],
    ['unions', `SELECT 1${many(' UNION ALL SELECT 1')}`],
  ])('refuses a long chain of %s', (_, text) => {
    expect(() => spark.sql(text)).toThrow(LimitExceededError);
  });

  it('runs text that is just within the limits', () => {
    expect(spark.sql(`SELECT v${many(" + '1'", 590)} FROM t GROUP BY v`).first()?.[0]).toBe(591);
    expect(spark.sql(`${many('SELECT (', 190)}SELECT 7${many(')', 190)}`).first()?.[0]).toBe(7);
    expect(spark.sql(`SELECT * FROM t WHERE v = 1${many(' OR v = 0', 1000)}`).count()).toBe(1);
  });
});

it('gives the line and position of a syntax error', () => {
  const parse = (): unknown => spark.sql('SELECT k\nFROM t\nWHERE v > > 1');
  expect(parse).toThrow(ParseException);
  expect(parse).toThrow("At '>': expected an expression (line 3, pos 10)");
});

it.each([
  ['MERGE INTO t USING u ON a = b', 'MERGE INTO of a view'],
  ['CREATE OR REPLACE PROCEDURE p()', 'The statement CREATE PROCEDURE'],
  ['DESCRIBE FUNCTION abs', 'The statement DESCRIBE FUNCTION'],
  ["SELECT java_method('a', 'b')", 'The function java_method'],
])('names what it lacks in %s', (text, feature) => {
  expect(() => spark.sql(text)).toThrow(new NotSupportedError(feature));
});
