import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Runs a statement in a process with a small heap, so that work which is attempted and not refused would crash it. */
function underMemoryCap(statement) {
  const program = `import { F, SparkSession } from './dist/index.js';
    const spark = SparkSession.builder.getOrCreate();
    try { ${statement} } catch (error) { console.log(error.name, error.message); }
    console.error(process.resourceUsage().maxRSS / 1024);`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=128', '--input-type=module', '-e', program],
    { encoding: 'utf8' },
  );
  expect(status, stderr).toBe(0);
  expect(Number(stderr), 'peak memory in MB').toBeLessThan(400);
  return stdout;
}

test.each([
  'spark.range(1e12).collect()',
  'spark.range(2e7).collect()',
  "spark.range(1e12).orderBy(F.desc('id')).show()",
  'spark.range(1e6).crossJoin(spark.range(1e6)).collect()',
  "spark.range(1e6).toDF('a').join(spark.range(1e6).toDF('b'), F.col('a').lt(F.col('b'))).count()",
  'spark.range(1).select(F.explode(F.sequence(F.lit(1), F.lit(2e9)))).count()',
])('%s names the limit and points to Spark Connect', (statement) => {
  expect(underMemoryCap(statement)).toMatch(/^LimitExceededError .*limit of [\d,]+\. .*Spark Connect/);
});

test('SQL nested 10,000 deep names the limit and points to Spark Connect', () => {
  const statement = "spark.sql('SELECT ' + '('.repeat(1e4) + 1 + ')'.repeat(1e4))";
  expect(underMemoryCap(statement)).toMatch(/^LimitExceededError .*limit of 200\. .*Spark Connect/);
});

test('a huge range is shown, filtered and counted without being built', () => {
  expect(underMemoryCap("spark.range(1e12).filter('id % 1000 = 999').show(1)")).toContain('|999|');
  expect(underMemoryCap('console.log(spark.range(1e12).count())')).toBe('1000000000000\n');
});

test('toLocalIterator reads more rows than the heap holds', () => {
  const statement =
    "let n = 0; for (const row of spark.range(2e6).orderBy('id').toLocalIterator()) n++; console.log(n)";
  expect(underMemoryCap(statement)).toBe('2000000\n');
});
