import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PythonError } from '../core/errors.js';
import { runCells } from './execute.js';
import { portFile } from './port.js';
import { readSourceFile } from './source-files.js';

const run = (cells, echo = 'script', keepGoing = true) => runCells(cells, { echo, keepGoing });

test('a script echoes nothing, a notebook its last expression, a console every one', () => {
  const printed = (echo) => run(["1.0\nNone\n'a'"], echo)[0].stdout;
  expect(['script', 'notebook', 'console'].map(printed)).toEqual(['', "'a'\n", "1.0\n'a'\n"]);
  expect(run(['1;'], 'notebook')[0].stdout).toBe('');
});

test('a notebook breaks a long list over lines, as Jupyter does', () => {
  const [{ stdout }] = run(["['x' * 40, ('y' * 40, 1.0)]"], 'notebook');
  expect(stdout).toBe(`['${'x'.repeat(40)}',\n ('${'y'.repeat(40)}', 1.0)]\n`);
});

test('an error gives its class, its condition and the Python line', () => {
  const source =
    "df = spark.range(1)\n\ndef pick():\n    # a comment\n    return df.select('b')\nprint('before')\npick()";
  expect(run([source])[0]).toMatchObject({
    stdout: 'before\n',
    error: { class: 'AnalysisException', condition: 'UNRESOLVED_COLUMN.WITH_SUGGESTION', line: 5 },
  });
});

test('cells share their names, and a failed cell stops the rest only if asked', () => {
  const cells = ['def f(): return later', 'x = 1 / 0', 'def (', 'x = later = 2.0', 'print(x, f())', 'y = 1 / 0', 'y'];
  const outcomes = run(cells).map(({ stdout, error }) => error?.class ?? stdout);
  expect(outcomes).toEqual(['', 'ZeroDivisionError', 'SyntaxError', '', '2.0 2.0\n', 'ZeroDivisionError', 'NameError']);
  expect(run(cells, 'script', false)).toHaveLength(2);
});

test('what we lack is not hidden by an except clause', () => {
  const [result] = run(["import scipy\ntry:\n    scipy.f()\nexcept Exception:\n    print('handled')"]);
  expect(result).toMatchObject({ stdout: '', error: { class: 'NotSupportedError', line: 3 } });
});

test.each([
  ['brackets', `${'('.repeat(5000)}1${')'.repeat(5000)}`],
  ['a chain of operators', `1${' + 1'.repeat(5000)}`],
  ['branches', `if x: pass${'\nelif x: pass'.repeat(5000)}`],
  ['blocks', Array.from({ length: 500 }, (_, depth) => `${' '.repeat(depth)}if x:`).join('\n') + ' pass'],
])('nesting %s too deeply is refused', (_, source) => {
  expect(run([source])[0].error?.class).toBe('SyntaxError');
});

test('a long chain of methods within the limit is ported in one piece', () => {
  const chain = `print(spark.range(1)${'.limit(5)'.repeat(150)}.count(), 'a'${".strip('b').join(['c'])".repeat(40)})`;
  expect(run([chain])).toEqual([{ stdout: '1 c\n' }]);
});

test('strings and comments stay text, whatever they hold', async () => {
  const pieces = ['`', '${', '}', '\\', '*/', '//', '\u2028', '\0', '"', "'", '\n', '$', '{', ' ', 'a', '</script>'];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));
  const isFaithful = fc.asyncProperty(text, async (value) => {
    const literal = JSON.stringify(value);
    const source = `# ${value.replaceAll('\n', '')}\nx = ${literal} * 1\nprint(x, f${literal.replace(/[{}]/g, '$&$&')} f"{1}", end="")`;
    expect(run([source])).toEqual([{ stdout: `${value} ${value}1` }]);
    expect((await portFile(readSourceFile('a.py', source))).findings).toEqual([]);
  });
  await fc.assert(isFaithful, { seed: 4, numRuns: 60 });
});

const { expression } = fc.letrec((tie) => {
  const form = (template) =>
    fc
      .array(tie('expression'), { minLength: 3, maxLength: 3 })
      .map((parts) => template.replace(/\$(\d)/g, (_, i) => parts[i]));
  const templates = `($0 + $1)|($0 - $1)|($0 / $1)|($0 % $1)|($0 & $1)|($0 < $1 <= $2)|($0 == $1)|($0 in $1)|($0 is $1)|(not $0)|(-$0)
    ($0 or $1)|($0 if $1 else $2)|[$0, *$1]|($0, $1)|{$0: $1}|{$0}|($0)[$1]|($0)[$1:$2]|($0).a|($0).count($1)|($0).append($1)
    [$0 for a in $1 if $2]|list($0 for a, b in $1)|(lambda a, b=$0: $1)($2)|f($0, k=$1)|f"{($0)!r:>3}"|(a := $0)|len($0)|str($0)
    sorted($0)|sum($0)|max($0, $1)|round($0)|int($0)|dict($0)|type($0)|col($0)|($0).get($1)|($0).split($1)|C($0)`;
  const atoms = `0|1|2.0|0.5|'a'|''|None|True|a|b|f|C|[]|{}|()|col('a')|spark.range(1)|date(2024, 1, 1)|int`;
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...atoms.split('|')),
      ...templates.split(/\||\n\s+/).map(form),
    ),
  };
});

const STATEMENTS = [
  'a = $',
  'a, *b = $',
  'b += $',
  'a[$] = $',
  'print($)',
  'del a',
  'for a in $:\n    b = $\nelse:\n    pass',
  'if $:\n    b = $',
  'try:\n    a = $\nexcept Exception as b:\n    print($)',
  'def f(a, k=$):\n    return $',
  'class C:\n    a = $\n    def __init__(self, b):\n        self.b = $',
  'with $ as b:\n    raise $',
];

const statement = fc
  .tuple(fc.constantFrom(...STATEMENTS), expression, expression)
  .map(([template, ...values]) => template.replace(/\$/g, () => values.pop()));

const START = 'from datetime import date\nfrom pyspark.sql.functions import col\na = 1\nb = [2.0]\n';

test('any program is ported to valid TypeScript or refused with one of our errors', async () => {
  const program = fc.array(statement, { maxLength: 4 }).map((lines) => START + lines.join('\n'));
  const damaged = fc
    .tuple(program, fc.nat(), fc.constantFrom('', '(', ':', ',', '*', '=', '"', '\n', ' in ', '\\'))
    .map(([source, at, piece]) => source.slice(0, at % source.length) + piece + source.slice((at % source.length) + 1));
  const isHandled = fc.asyncProperty(fc.oneof(program, damaged), async (source) => {
    const outcome = await portFile(readSourceFile('a.py', source)).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(PythonError);
    else expect(run([source])[0].error?.class ?? '').not.toMatch(/^(?:Syntax|Reference|Range|Internal)Error$/);
  });
  await fc.assert(isHandled, { seed: 7, numRuns: 250 });
});
