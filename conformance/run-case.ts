import type { Case, CaseFile } from './case-file.js';
import { CaseFolders } from './case-folders.js';
import type { CaseWorker, Job } from './case-worker.js';
import { differenceFrom } from './compare.js';

export interface Outcome {
  readonly file: string;
  readonly name: string;
  readonly status: 'passed' | 'failed' | 'skipped' | 'known gap';
  /** The difference, or the reason for a skip or a gap. */
  readonly detail?: string;
  readonly seconds: number;
}

const LANGUAGES = ['python', 'typescript'] as const;

async function differenceIn(
  language: Job['language'],
  file: CaseFile,
  testCase: Case,
  worker: CaseWorker,
): Promise<string | undefined> {
  const folders = new CaseFolders(file.path, testCase);
  try {
    const code = folders.expand(testCase[language] as string);
    const [result] = await worker.run(
      language === 'python'
        ? { language, cells: [code], options: { echo: 'script', keepGoing: false } }
        : { language, code },
    );
    return differenceFrom(testCase, { ...result, stdout: folders.abbreviate(result.stdout) });
  } finally {
    folders.remove();
  }
}

/** Runs the case's `python` and its `typescript`. Both must give what is recorded. */
export async function runCase(file: CaseFile, testCase: Case, worker: CaseWorker, isRemote: boolean): Promise<Outcome> {
  const started = performance.now();
  const outcome = (status: Outcome['status'], detail?: string): Outcome => {
    return { file: file.path, name: testCase.name, status, detail, seconds: (performance.now() - started) / 1000 };
  };
  if (isRemote && testCase.embedded_only) return outcome('skipped', `embedded only: ${testCase.embedded_only}`);
  const differences = [];
  for (const language of LANGUAGES.filter((name) => testCase[name] !== undefined)) {
    const difference = await differenceIn(language, file, testCase, worker);
    if (difference) differences.push(`${language}:\n${difference}`);
  }
  const { known_gap: gap } = testCase;
  if (differences.length > 0) return gap ? outcome('known gap', gap) : outcome('failed', differences.join('\n'));
  // A gap of the embedded engine is no gap on real Spark.
  if (gap && !isRemote) return outcome('failed', `This known gap now passes. Remove its known_gap: ${gap}`);
  return outcome('passed');
}
