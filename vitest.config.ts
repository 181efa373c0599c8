import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const NEEDS_SPARK = '**/*.spark.test.ts';
const NEEDS_REGISTRY = '**/*.package.test.ts';

export default defineConfig({
  resolve: {
    alias: [
      { find: /^flintframe$/, replacement: source('src/index.ts') },
      { find: /^flintframe\/python$/, replacement: source('src/porter/runtime/index.ts') },
    ],
  },
  test: {
    testTimeout: 120_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'unit', exclude: [NEEDS_SPARK, NEEDS_REGISTRY, '**/node_modules/**', '.venv/**'] },
      },
      { extends: true, test: { name: 'spark', include: [NEEDS_SPARK], fileParallelism: false } },
      { extends: true, test: { name: 'package', include: [NEEDS_REGISTRY] } },
    ],
  },
});
