import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { loadCaseFile } from '../../conformance/case-file.js';
import { portFile } from './port.js';
import { readSourceFile } from './source-files.js';
import { verifyFile } from './verify.js';

const EXAMPLES = readdirSync('docs/examples')
  .filter((name) => name.endsWith('.ipynb'))
  .map((name) => `docs/examples/${name}`);

const example = (path) => readSourceFile(path, readFileSync(path, 'utf8'));
const port = (source) => portFile(readSourceFile('a.py', source));

test.each([
  ['df = spark.range(3)\ndf.filter(df.id > 0.75).show()', 'df.filter(df.id.gt(0.75)).show();'],
  [
    'from pyspark.sql.functions import *\nx = 1 - col("a") * 2.0',
    "const x = F.lit(1).minus(F.col('a').multiply(float(2)));",
  ],
  [
    'for name in spark.range(1).columns:\n    print(f"{name}!")',
    'for (const name of spark.range(1).columns) {\n  print(`${name}!`);',
  ],
  [
    'def scale(x, by=2):\n    return x * by\nscale(by=3, x=0.5)',
    'function scale(x: number, by: number = 2): number {\n  return x * by;',
  ],
  [
    "for name, kind in spark.range(1).dtypes:\n    print('{} is {:>5}'.format(name, 1))",
    "print(`${name} is ${format(1, '>5')}`);",
  ],
  ["df = spark.range(1)\nnames = [c for c, t in df.dtypes if t == 'int']", "df.dtypes.filter(([c, t]) => t === 'int')"],
  [
    'from pyspark.sql import DataFrame\ndef kept(df: DataFrame):\n    return df[df.n > 0]',
    'return df.filter(df.n.gt(0));',
  ],
  ['spark.range(1).transform(lambda df: df[df.id > 0])', 'transform((df: DataFrame) => df.filter(df.id.gt(0)))'],
  ['n = sc.parallelize([1]).map(str).count()', '.map(str).count();'],
  ["if __name__ == '__main__':\n    print(__file__)", '\nprint(import.meta.filename);'],
  [
    'def half(x) -> float:\n    return x / 2\nspark.range(1).pandas_api().id.apply(half)',
    "annotateResult(half, 'float');",
  ],
  ['import findspark\nfindspark.init()\nnew = 1  # why', 'const new_ = 1; // why'],
])('ordinary code comes out as one would write it: %s', async (source, expected) => {
  const { text, findings } = await port(source);
  expect(text).toContain(expected);
  expect(findings).toEqual([]);
});

test('everything that cannot be ported is reported at once, and throws where it stood', async () => {
  const { text, findings } = await port('import seaborn as sns, unused\nsns.histplot()\nprint(1)\nx = eval("1") + 2j');
  expect(findings).toEqual([
    'a.py:2: seaborn.histplot is not supported',
    'a.py:4: eval is not supported',
    'a.py:4: A complex number is not supported',
  ]);
  expect(text).toContain("notPorted('seaborn.histplot')();\nprint(1);");
});

test('a member that PySpark has and the library lacks is found before anything runs', async () => {
  const { findings } = await port('spark.read.jdbc("url", "t")\nspark.readStream\nspark.range(1)._jdf');
  expect(findings).toEqual([
    'a.py:1: DataFrameReader.jdbc is not supported',
    'a.py:2: SparkSession.readStream is not supported',
    'a.py:3: Reaching the JVM through _jdf is not supported',
  ]);
});

test.each(EXAMPLES)('%s prints what Spark printed, and its TypeScript is current', async (path) => {
  expect(new Set(verifyFile(example(path)).map((cell) => cell.verdict))).toEqual(new Set(['match']));
  expect((await portFile(example(path))).text).toBe(readFileSync(path.replace(/ipynb$/, 'ts'), 'utf8'));
});

test('the examples and the ports of the recorded Python cases pass tsc against the published types', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-ports-'));
  for (const topic of ['python-language', 'python-with-spark']) {
    for (const { name, python } of loadCaseFile(`spec-cases/${topic}.yaml`).cases) {
      writeFileSync(join(folder, `${name}.mts`), (await port(python)).text);
    }
  }
  const paths = {
    flintframe: [resolve('dist/types/src/index.d.ts')],
    'flintframe/python': [resolve('dist/types/src/porter/runtime/index.d.ts')],
  };
  const compilerOptions = { noImplicitOverride: false, typeRoots: [resolve('node_modules/@types')], paths };
  const project = { extends: resolve('tsconfig.json'), compilerOptions, include: ['.', resolve('docs/examples')] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
