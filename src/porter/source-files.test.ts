import { expect, test } from 'vitest';
import { runCells } from './execute.js';
import { placeIn, readSourceFile } from './source-files.js';
import { emitOptionsFor, findingLines, programOf } from './source-program.js';

const notebook = (...sources) =>
  readSourceFile('a.ipynb', JSON.stringify({ cells: sources.map((source) => ({ cell_type: 'code', source })) }));

const outputs = (file) =>
  runCells(
    file.cells.map((cell) => cell.python ?? ''),
    { ...emitOptionsFor(file), keepGoing: true },
  ).map(({ stdout, error }) => error?.class ?? stdout);

test('a %sql cell runs each statement and shows the last', () => {
  const sql = `%sql\ncreate or replace temp view v as select 'a;"""\\\\' s; -- the last; shown\nselect * from v;\n`;
  expect(outputs(notebook(sql))).toEqual(['+------+\n|     s|\n+------+\n|a;"""\\|\n+------+\n\n']);
});

test('commands that set up a notebook are skipped, and others are reported', () => {
  const file = notebook('%matplotlib inline\n!pip install pyspark\n%time x = 7', 'if x:\n    !ls data', '%%bash\nls');
  expect(outputs(file)).toEqual(['', 'NotSupportedError', 'NotSupportedError']);
  expect(findingLines(programOf(file, { typed: true }))).toEqual([
    'a.ipynb, cell 2, line 2: The command !ls is not supported',
    'a.ipynb, cell 3, line 1: The command %%bash is not supported',
  ]);
});

test("pip needs no percent sign, and Databricks' widgets hold their defaults", () => {
  const file = notebook(
    'pip install pyspark',
    'dbutils.widgets.text("day", "1")\ndbutils.widgets.get("day")',
    'dbutils.widgets.get("other")',
    'dbutils.fs.ls("/")',
  );
  expect(outputs(file)).toEqual(['', "'1'\n", 'ValueError', 'NotSupportedError']);
});

test.each([
  ['spark.range?\n??spark\n1', '1\n'],
  ['!pip install one \\\n  two\n1', '1\n'],
  ['%%capture\n!pip install one', ''],
  ['%%capture\nprint(1)', 'NotSupportedError'],
  ['!tar xf spark-3.5.0-bin-hadoop3.tgz', ''],
  ['!tar xf data.tgz', 'NotSupportedError'],
  ['names = !ls', 'NotSupportedError'],
  ['x = %time 7 % 4\nx', '3\n'],
  ['import matplotlib.pyplot as plt, seaborn\nplt.rcParams["font.size"] = 9\nseaborn.set_theme()', ''],
])('the cell %j gives %j', (source, output) => {
  expect(outputs(notebook(source))).toEqual([output]);
});

test('a % that starts a line of a string or of a bracket is Python', () => {
  expect(outputs(notebook('print("""a\n%sql""", (7\n% 4), 1 \\\n  != 2)'))).toEqual(['a\n%sql 3 True\n']);
});

test("a Databricks export has cells, prose and the file's own line numbers", () => {
  const cells = [
    '# Databricks notebook source\n# /// script\n# ///\n# MAGIC %md\n# MAGIC # Title',
    '# DBTITLE 1,Rows\ndisplay(spark.range(1))',
  ];
  const file = readSourceFile('a.py', cells.join('\n\n# COMMAND ----------\n\n'));
  expect(file.cells[0]).toMatchObject({ source: '# Title' });
  expect(outputs(file)).toEqual(['', '+---+\n|id |\n+---+\n|0  |\n+---+\n\n']);
  expect(placeIn(file, 1, 1)).toBe('a.py:10');
});

test.each([
  ['{', 'it is not JSON'],
  ['{"worksheets": []}', 'it has no list of cells'],
  ['{"cells": [{"source": [1]}]}', 'cell 1 has no source text'],
  ['{"cells": [], "metadata": {"language_info": {"name": "scala"}}}', 'its language is scala'],
])('a broken notebook is refused: %s', (text, problem) => {
  expect(() => readSourceFile('a.ipynb', text)).toThrow(problem);
});
