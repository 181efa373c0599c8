import { afterAll, describe, expect, test } from 'vitest';
import { findCaseFiles, loadCaseFile } from './case-file.js';
import { CaseWorker } from './case-worker.js';
import { runCase } from './run-case.js';

const worker = new CaseWorker({ timeoutSeconds: 60 });
afterAll(() => worker.close());

for (const file of findCaseFiles(['spec-cases']).map(loadCaseFile)) {
  describe(file.path, () => {
    for (const testCase of file.cases) {
      test(testCase.name, async () => {
        const { status, detail } = await runCase(file, testCase, worker, false);
        expect(status, detail).toBe(testCase.known_gap ? 'known gap' : 'passed');
      });
    }
  });
}
