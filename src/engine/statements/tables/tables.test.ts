import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { F, SparkSession } from '../../../index.js';

let folder: string;
let spark: SparkSession;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'flintframe-tables-'));
  spark = SparkSession.builder.config('spark.sql.warehouse.dir', folder).getOrCreate();
});

afterEach(() => {
  spark.stop();
  rmSync(folder, { recursive: true });
});

test('files from an earlier run are never replaced', () => {
  mkdirSync(join(folder, 't'));
  writeFileSync(join(folder, 't', 'old'), 'kept');
  expect(() => spark.range(1).write.mode('overwrite').saveAsTable('t')).toThrow('LOCATION_ALREADY_EXISTS');
  expect(readdirSync(join(folder, 't'))).toEqual(['old']);
});

test('a failed overwrite leaves the table as it was', () => {
  spark.range(3).write.saveAsTable('t');
  const failing = spark.range(1).select(F.lit(1).divide(F.col('id')).alias('other'));
  expect(() => failing.write.mode('overwrite').saveAsTable('t')).toThrow('DIVIDE_BY_ZERO');
  expect([spark.table('t').columns, spark.table('t').count()]).toEqual([['id'], 3]);
});

test('a cached table sees inserted rows', () => {
  spark.range(3).write.saveAsTable('t');
  spark.catalog.cacheTable('t');
  expect(spark.table('t').collect()).toHaveLength(3);
  spark.sql('INSERT INTO t SELECT * FROM t');
  expect(spark.table('t').collect()).toHaveLength(6);
});

test('a partition value cannot lead out of the table', () => {
  spark.sql('CREATE TABLE t (id INT, p STRING) PARTITIONED BY (p)');
  spark.sql("INSERT OVERWRITE t PARTITION (p = '/../../x') VALUES (1)");
  expect([readdirSync(folder), spark.table('t').first()?.p]).toEqual([['t'], '/../../x']);
  spark.sql("ALTER TABLE t DROP PARTITION (p = '/../../x')");
  expect(readdirSync(join(folder, 't'))).toEqual([]);
});

test('a failed overwrite or drop leaves the partition as it was', () => {
  spark.sql('CREATE TABLE t PARTITIONED BY (p) AS SELECT 1 AS id, 1 AS p');
  expect(() => spark.sql('INSERT OVERWRITE t PARTITION (p = 1) SELECT 1 / id FROM range(1)')).toThrow('DIVIDE_BY_ZERO');
  expect(() => spark.sql('ALTER TABLE t DROP PARTITION (p = 1), PARTITION (p = 2)')).toThrow('PARTITIONS_NOT_FOUND');
  expect(spark.table('t').count()).toBe(1);
});

test('a renamed table never replaces files from an earlier run', () => {
  mkdirSync(join(folder, 'u'));
  writeFileSync(join(folder, 'u', 'old'), 'kept');
  spark.range(1).write.saveAsTable('t');
  expect(() => spark.sql('ALTER TABLE t RENAME TO u')).toThrow('LOCATION_ALREADY_EXISTS');
  expect([readdirSync(join(folder, 'u')), spark.table('t').count()]).toEqual([['old'], 1]);
});

test('dropping a database removes its tables and its folder', () => {
  spark.sql('CREATE DATABASE d');
  spark.range(1).write.saveAsTable('d.t');
  expect(existsSync(join(folder, 'd.db', 't'))).toBe(true);
  spark.sql('DROP DATABASE d CASCADE');
  expect(readdirSync(folder)).toEqual([]);
});
