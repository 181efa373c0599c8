import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { notebook, project } from './project.test-support.js';

const FILES = {
  'main.py': `import settings
from helpers import clean, scale, Counter, Stop, new
from shapes import *
import os
print("start", settings.RATE, settings.__name__, getattr(settings, "RATE"))
os.environ["STAGE"] = "test"
import jobs.daily
from jobs import summary, stage
from plain.folder import twice as double
import helpers
from helpers import calls

print(clean(" A "), clean(suffix="!", text="b"), scale(2.0), scale(2), new, double(1.5))
print(calls, helpers.calls, helpers.Counter(start=2).step(by=3), Counter.zero().value, Counter(1).zero().value)
print(area(Kind.SQUARE, 2), list(Kind), math.floor(2.5), stage, summary(), jobs.daily.run(lambda day, late: late))
settings.TABLES.append(1.0)
print(settings.describe(), helpers.remember({"a": 1}))

class Doubler(Counter):
    def step(self, by=1):
        return super().step(by=by * 2)

def late():
    from plain import folder
    return folder.twice("ab")

try:
    import optional
    helpers.fail()
except Stop as error:
    print(repr(error), Doubler(0).step(), late(), optional.ANSWER)
`,
  'settings.py': `RATE = 2.0
TABLES = ["a"]
def describe():
    return [f"{table}" for table in TABLES]
print("settings", __name__)
if __name__ == "__main__":
    print("run alone")
`,
  'helpers.py': `from settings import RATE
calls = 0
new = "reserved"
def clean(text, suffix=""):
    global calls
    calls += 1
    return text.strip().lower() + suffix
def scale(x):
    return x * 2
def remember(table):
    table[1] = RATE
    return table
class Stop(Exception):
    pass
def fail():
    raise Stop("here")
class Counter:
    def __init__(self, start):
        self.value = start
    def step(self, by=1):
        self.value += by
        return self.value
    @staticmethod
    def zero():
        return Counter(0)
scale(1)
`,
  'shapes.py': `import math
from enum import Enum
class Kind(Enum):
    SQUARE = 1
def area(kind, side):
    return side ** 2
if __name__ == "__main__":
    clean = None
`,
  'optional.py': `ANSWER = 42
`,
  'jobs/__init__.py': `from .report import summary
from .report import *
print("jobs")
`,
  'jobs/report.py': `import os
from . import names
__all__ = ["stage"]
stage = os.environ["STAGE"]
def summary():
    return names.TITLE
`,
  'jobs/names.py': `TITLE = __name__
`,
  'jobs/daily.py': `from jobs.names import TITLE
def run(step):
    return step(late=TITLE, day=1)
`,
  'plain/folder.py': `def twice(x):
    return x * 2
`,
};

/** What Python 3.11 prints for `main.py`. */
const OUTPUT = `settings settings
start 2.0 settings 2.0
jobs
a b! 4.0 4 reserved 3.0
0 2 5 0 0
4 [<Kind.SQUARE: 1>] 2 test jobs.names jobs.names
['a', '1.0'] {'a': 1, 1: 2.0}
Stop('here') 2 abab 42
`;

test('run follows imports as Python does', () => {
  expect(project(FILES).flintframe('run', 'main.py')).toMatchObject({ stdout: OUTPUT, stderr: '', status: 0 });
});

test('the ported files pass tsc and print the same, and a module is the same whoever imports it', () => {
  const compilerOptions = { noImplicitOverride: false, typeRoots: [resolve('node_modules/@types')] };
  const { flintframe, node, read, folder } = project({
    ...FILES,
    'other.py': 'from helpers import scale\nscale(0.5)',
    'package.json': JSON.stringify({ type: 'module' }),
    'tsconfig.json': JSON.stringify({ extends: resolve('tsconfig.json'), compilerOptions, include: ['.'] }),
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve(), join(folder, 'node_modules/flintframe'), 'junction');
  expect(flintframe('port', 'main.py')).toMatchObject({ status: 0, stdout: '' });
  expect(read('main.ts')).toContain("import { Kind, area } from './shapes.js';");
  expect(node(resolve('node_modules/typescript/bin/tsc'))).toMatchObject({ status: 0, stdout: '' });
  const tsx = resolve('node_modules/tsx/dist/cli.mjs');
  expect(node(tsx, 'main.ts').stdout).toBe(OUTPUT);
  expect(node(tsx, 'settings.ts').stdout).toBe('settings __main__\nrun alone\n');
  expect(flintframe('port', 'other.py')).toMatchObject({ status: 0, stderr: 'flintframe: wrote other.ts\n' });
  expect(flintframe('port', '.', '-o', 'out').status).toBe(0);
  for (const name of ['main.ts', 'helpers.ts', 'jobs/report.ts']) expect(read(`out/${name}`)).toBe(read(name));
});

test("verify runs a notebook's imports, and `import *` passes on a library's names", () => {
  const { flintframe } = project({
    'in/steps.py': 'import pyspark.sql.functions as F\ndef doubled(df, by=2):\n    return df.select(F.col("id") * by)',
    'in/a.ipynb': notebook(
      'from steps import *\nprint(doubled(spark.range(3), by=3).select(F.count("*")).first()[0])',
      '3\n',
    ),
  });
  expect(flintframe('verify', 'in/a.ipynb')).toMatchObject({ status: 0, stdout: 'cell 1: match\n1 match\n' });
});

test('a module is no dict, and may be handed an object to call', () => {
  const { flintframe } = project({
    'b.py': 'def items(f): return f(1)',
    'a.py':
      'import b\nclass Next:\n    def __call__(self, n): return n + 1\nprint(getattr(b, "items")(Next()), hasattr(b, "keys"))',
  });
  expect(flintframe('run', 'a.py').stdout).toBe('2 False\n');
});

test('an error in an imported file names its line, and a syntax error stops everything', () => {
  const { flintframe, has } = project({
    'a.py': 'import ratios\nratios.of(0)',
    'ratios.py': 'def of(n):\n\n    return 1 / n',
    'b.py': 'print(1)\nimport broken',
    'broken.py': '\nif',
  });
  expect(flintframe('run', 'a.py').stderr).toBe('a.py:2: ratios.py:3: ZeroDivisionError: division by zero\n');
  const refusal = { status: 1, stdout: '', stderr: expect.stringContaining('broken.py:2: SyntaxError') };
  expect([flintframe('run', 'b.py'), flintframe('port', 'b.py')]).toMatchObject([refusal, refusal]);
  expect(has('b.ts')).toBe(false);
});

test('a circle, a missing name and an assignment to another file are reported', () => {
  const { flintframe } = project({
    'a.py': 'import b\nfrom b import absent\nb.LIMIT = 2\nimport data, json\njson.dumps(data.x)',
    'b.py': 'import c\nLIMIT = 1',
    'c.py': 'import b',
    'data/notes.txt': '',
    'json/notes.txt': '',
  });
  const { status, stderr } = flintframe('port', 'a.py');
  expect(status).toBe(2);
  expect(stderr.match(/\w+\.py:.*(?= is not supported)/g)).toEqual([
    'a.py:2: absent, which b does not define,',
    "a.py:3: Assigning to another file's variable",
    'a.py:5: data.x',
    'c.py:1: A circular import of b',
  ]);
});

test('port runs no imported file, and overwrites none even with --force', () => {
  const { flintframe, read, has } = project({ 'a.py': 'import b', 'b.py': 'open("ran", "w")', 'b.ts': 'mine' });
  expect(flintframe('port', 'a.py', '--force')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('kept b.ts'),
  });
  expect(flintframe('port', 'a.py', '-o', 'out/b.ts').status).toBe(1);
  expect(flintframe('port', 'a.py', '-o', 'out/a.ts').status).toBe(0);
  expect([read('b.ts'), has('out/b.ts'), has('ran')]).toEqual(['mine', true, false]);
});
