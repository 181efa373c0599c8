import { expect, test } from 'vitest';
import { verifyReport } from '../cli/verify-report.js';
import { portFile } from './port.js';
import { readSourceFile } from './source-files.js';
import { differenceLines, verifyFile } from './verify.js';

const stream = (text, name = 'stdout') => ({ output_type: 'stream', name, text });
const table = (...rows) => `+----+\n|   v|\n+----+\n${rows.map((row) => `|${row.padStart(4)}|\n`).join('')}+----+\n\n`;
const SHOW = "spark.createDataFrame([(1,), (None,)], 'v int').show()";

function notebook(source, outputs, name = 'a.ipynb') {
  const cells = [
    { cell_type: 'markdown', source: '<img src=x>' },
    { cell_type: 'code', source, outputs },
  ];
  return readSourceFile(name, JSON.stringify({ cells }));
}

test.each([
  ['match', SHOW, [stream('a warning', 'stderr'), stream(table('1', 'NULL'))]],
  ['match', SHOW, [stream(table('1', 'null'))]],
  ['match but for row order', SHOW, [stream(table('NULL', '1'))]],
  ['differs', SHOW, [stream(table('2', 'NULL'))]],
  ['differs', "print('NULL')", [stream('null\n')]],
  ['differs', 'print(1)\nprint(2)', [stream('2\n1\n')]],
  ['match', '2 / 1', [{ output_type: 'execute_result', data: { 'text/plain': ['2.0'] } }]],
  ['match but for row order', 'spark.range(2).collect()', [{ data: { 'text/plain': '[Row(id=1),\n Row(id=0)]' } }]],
  ['match', '1 / 0', [{ output_type: 'error', ename: 'ZeroDivisionError' }]],
  ['differs', '1', [{ output_type: 'error', ename: 'ZeroDivisionError' }]],
  [
    'match',
    'import matplotlib.pyplot as plt\nplt.show()',
    [{ data: { 'text/plain': '<Figure size 640x480 with 1 Axes>' } }],
  ],
  ['match', 'spark', [{ data: { 'text/plain': '<pyspark.sql.session.SparkSession at 0x7f22081>' } }]],
  ['match', '%%time\nprint(1)', [stream('1\nCPU times: user 2 ms\nWall time: 3 ms\n')]],
  [
    'match',
    "'<a>'",
    [{ data: { 'text/html': '<style></style>\n<div class="ansiout">Out[2]: &#39;&lt;a&gt;&#39;</div>' } }],
  ],
  ['nothing saved', SHOW, [{ data: { 'text/html': '<table class="table-result"></table>' } }]],
  ['nothing saved', SHOW, []],
  ['fails', '1 / 0', []],
])('%s: %s', (verdict, source, outputs) => {
  expect(verifyFile(notebook(source, outputs))).toMatchObject([{ position: 1, verdict }]);
});

test('a cell that Jupyter could not parse either does not stop the notebook', () => {
  expect(verifyFile(notebook('|-- a note', [{ output_type: 'error', ename: 'SyntaxError' }]))).toEqual([]);
  expect(() => verifyFile(notebook('|-- a note', []))).toThrow('cell 2, line 1: SyntaxError');
});

test('a difference shows both sides', () => {
  const [cell] = verifyFile(notebook("print('a\\nb')", [stream('a\nc\n')]));
  expect(differenceLines(cell)).toEqual(['  a', '- c', '+ b']);
});

test("the notebook's text stays text in the report", async () => {
  const file = notebook("raise ValueError('<script>')", [stream('</pre><script>')], '<script>.ipynb');
  const html = verifyReport(file, await portFile(file), verifyFile(file));
  expect(html).not.toMatch(/<script|<img/);
  expect(html).toContain('&#60;/pre&#62;&#60;script&#62;');
});

test('the report shows each chart once, as the cell left it', () => {
  const source = `import matplotlib.pyplot as plt
ax = spark.range(3).pandas_api().plot(kind='bar', y='id', figsize=(6, 3))
ax.set_title('Sales <b>')
plt.show()
spark.range(3).plot.line(x='id', y='id')`;
  const [{ error, actual, drawings }] = verifyFile(notebook(source, []), { draws: true });
  expect({ error, actual }).toEqual({ error: undefined, actual: '' });
  expect(drawings).toEqual([expect.stringContaining('Sales &lt;b&gt;'), expect.stringContaining('mark-line')]);
});
