import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { record } from '../../conformance/record.js';
import { ensureSparkPython } from '../../scripts/spark-environment.js';
import { readSourceFile } from './source-files.js';

/** Python that runs the cells, and prints the value of each one's last expression. */
const runner = (sources) => `import ast
for source in ${JSON.stringify(sources)}:
    *statements, last = ast.parse(source).body
    exec(compile(ast.Module(statements, []), "cell", "exec"), globals())
    exec(compile(ast.Interactive([last]), "cell", "single"), globals())
`;

test("the outputs saved in the example notebooks are real Spark's", () => {
  const notebooks = readdirSync('docs/examples').filter((name) => name.endsWith('.ipynb'));
  const cases = notebooks.map((name) => {
    const { cells } = readSourceFile(name, readFileSync(join('docs/examples', name), 'utf8'));
    return {
      name: name.replace('.ipynb', ''),
      python: runner(cells.flatMap((cell) => cell.python ?? [])),
      stdout: cells.map((cell) => cell.saved?.text ?? '').join(''),
    };
  });
  const path = join(mkdtempSync(join(tmpdir(), 'flintframe-examples-')), 'cases.yaml');
  writeFileSync(path, stringify({ spark: '4.3.0', cases }));
  expect(record([path], { python: ensureSparkPython(), check: true }, console.log)).toBe(true);
});
