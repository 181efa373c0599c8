import { ValueError } from '../src/core/errors.js';
import { findCaseFiles, loadCaseFile, type Case, type CaseFile } from './case-file.js';
import { CaseWorker, type WorkerOptions } from './case-worker.js';
import { REPORTERS } from './reporters.js';
import { runCase, type Outcome } from './run-case.js';

export interface ConformOptions extends WorkerOptions {
  /** Only the cases whose names match. */
  readonly name?: RegExp;
  readonly reporter: keyof typeof REPORTERS;
}

export interface SelectedCase {
  readonly file: CaseFile;
  readonly testCase: Case;
}

/** Finding none is an error, so that a mistyped path cannot make CI pass. */
export function selectCases(paths: readonly string[], name?: RegExp): SelectedCase[] {
  const selected = findCaseFiles(paths)
    .map(loadCaseFile)
    .flatMap((file) => file.cases.map((testCase) => ({ file, testCase })))
    .filter(({ testCase }) => name?.test(testCase.name) ?? true);
  if (selected.length > 0) return selected;
  throw new ValueError(
    `No case was found in ${paths.join(', ')}${name ? ` with a name that matches ${name.source}` : ''}`,
  );
}

/** Runs the cases, writes the report, and says whether none failed. */
export async function conform(
  paths: readonly string[],
  options: ConformOptions,
  write: (text: string) => void,
): Promise<boolean> {
  const selected = selectCases(paths, options.name);
  const reporter = REPORTERS[options.reporter];
  const worker = new CaseWorker(options);
  const outcomes: Outcome[] = [];
  try {
    for (const { file, testCase } of selected) {
      const outcome = await runCase(file, testCase, worker, options.remote !== undefined);
      outcomes.push(outcome);
      write(reporter.each?.(outcome) ?? '');
    }
  } finally {
    await worker.close();
  }
  write(reporter.end(outcomes));
  return outcomes.every((outcome) => outcome.status !== 'failed');
}
