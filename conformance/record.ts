import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Scalar, type YAMLMap } from 'yaml';
import { ValueError } from '../src/core/errors.js';
import type { CellResult } from '../src/porter/execute.js';
import type { CaseFile } from './case-file.js';
import { CaseFolders } from './case-folders.js';
import { differenceFrom } from './compare.js';
import { selectCases, type SelectedCase } from './conform.js';
import { runOnPySpark } from './real-spark.js';
import { REPORTERS } from './reporters.js';
import type { Outcome } from './run-case.js';

export interface RecordOptions {
  readonly python: string;
  /** Compare with what is recorded, and write nothing. */
  readonly check?: boolean;
  readonly name?: RegExp;
}

function runSelected(selected: readonly SelectedCase[], python: string): CellResult[] {
  const folders = selected.map(({ file, testCase }) => new CaseFolders(file.path, testCase));
  try {
    const programs = selected.map(({ testCase }, i) => folders[i].expand(testCase.python as string));
    const { version, results } = runOnPySpark(programs, python);
    const other = selected.find(({ file }) => file.spark !== version)?.file;
    if (other) throw new ValueError(`${other.path} is for Spark ${other.spark}, but ${python} has PySpark ${version}`);
    return results.map((result, i) => ({ ...result, stdout: folders[i].abbreviate(result.stdout) }));
  } finally {
    for (const folder of folders) folder.remove();
  }
}

function store({ file, testCase }: SelectedCase, { stdout, error }: CellResult): void {
  const entry = file.document.getIn(['cases', file.cases.indexOf(testCase)]) as YAMLMap;
  entry.delete('stdout');
  entry.delete('error');
  if (stdout !== '' || !error) entry.set('stdout', Object.assign(new Scalar(stdout), { type: Scalar.BLOCK_LITERAL }));
  // Messages are in each engine's own words, so one is kept only where the case already asks for it.
  const message = testCase.error?.message === undefined ? undefined : error?.message;
  if (error) entry.set('error', file.document.createNode({ class: error.class, condition: error.condition, message }));
}

function save({ path, document }: CaseFile, original: string | undefined): void {
  if (readFileSync(path, 'utf8') !== original) {
    throw new ValueError(`${path} changed while Spark ran, so it was left alone`);
  }
  writeFileSync(`${path}.recording`, document.toString({ lineWidth: 0, indentSeq: false }));
  renameSync(`${path}.recording`, path);
}

/** Runs the cases' `python` on real PySpark and writes what it gave in place. Says whether all went well. */
export function record(paths: readonly string[], options: RecordOptions, write: (text: string) => void): boolean {
  const selected = selectCases(paths, options.name).filter(({ testCase }) => testCase.python !== undefined);
  const originals = new Map(selected.map(({ file }) => [file, readFileSync(file.path, 'utf8')]));
  const results = runSelected(selected, options.python);
  const outcomes = selected.map(({ file, testCase }, i): Outcome => {
    const detail = differenceFrom(testCase, results[i]);
    return { file: file.path, name: testCase.name, status: detail ? 'failed' : 'passed', detail, seconds: 0 };
  });
  const changed = selected.flatMap((entry, i) =>
    outcomes[i].status === 'failed' ? [{ entry, result: results[i] }] : [],
  );
  if (options.check) {
    write(outcomes.map((outcome) => REPORTERS.text.each?.(outcome)).join('') + REPORTERS.text.end(outcomes));
    return changed.length === 0;
  }
  for (const { entry, result } of changed) {
    store(entry, result);
    if (result.error) {
      const [firstLine] = result.error.message.split('\n');
      write(`${entry.file.path}: ${entry.testCase.name} raised ${result.error.class}: ${firstLine}\n`);
    }
  }
  for (const file of new Set(changed.map(({ entry }) => entry.file))) save(file, originals.get(file));
  write(`${changed.length} recorded, ${selected.length - changed.length} unchanged\n`);
  return true;
}
