import { structuredPatch } from 'diff';
import type { CellResult } from '../src/porter/execute.js';
import type { Case, ExpectedError } from './case-file.js';

export function outputDiff(expected: string, actual: string): string {
  const { hunks } = structuredPatch('expected', 'actual', expected, actual, undefined, undefined, { context: 3 });
  const lines = hunks.flatMap((hunk) => [`@@ line ${hunk.oldStart} @@`, ...hunk.lines]);
  return ['--- expected', '+++ actual', ...lines].join('\n');
}

function sortedLines(text: string): string {
  return text.split('\n').sort().join('\n');
}

function describe(error: ExpectedError | undefined): string {
  return error ? [error.class, error.condition, error.message].filter(Boolean).join(': ') : 'no error';
}

function errorMatches(expected: ExpectedError | undefined, actual: ExpectedError | undefined): boolean {
  if (!expected || !actual) return expected === actual;
  return (['class', 'condition', 'message'] as const).every(
    (part) => expected[part] === undefined || expected[part] === actual[part],
  );
}

/** How a result differs from what the case records, or `undefined` if it does not. */
export function differenceFrom({ stdout, error, unordered }: Case, actual: CellResult): string | undefined {
  if (stdout === undefined && error === undefined) return 'Nothing is recorded for this case. Run `flintframe record`.';
  const normalise = unordered ? sortedLines : (text: string): string => text;
  const [expectedText, actualText] = [normalise(stdout ?? ''), normalise(actual.stdout)];
  const problems = [];
  if (!errorMatches(error, actual.error)) {
    const place = actual.error?.line === undefined ? '' : ` (line ${actual.error.line})`;
    problems.push(`expected ${describe(error)}\nbut got  ${describe(actual.error)}${place}`);
  }
  if (expectedText !== actualText) problems.push(outputDiff(expectedText, actualText));
  return problems.length > 0 ? problems.join('\n') : undefined;
}
