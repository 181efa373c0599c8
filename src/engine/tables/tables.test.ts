import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { F, SparkSession } from '../../index.js';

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

test('dropping a database removes its tables and its folder', () => {
  spark.sql('CREATE DATABASE d');
  spark.range(1).write.saveAsTable('d.t');
  expect(existsSync(join(folder, 'd.db', 't'))).toBe(true);
  spark.sql('DROP DATABASE d CASCADE');
  expect(readdirSync(folder)).toEqual([]);
});
