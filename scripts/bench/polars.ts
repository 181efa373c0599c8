import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type polars from 'nodejs-polars';

const require = createRequire(import.meta.url);
const library = { linux: '-gnu', win32: '-msvc' }[process.platform as string] ?? '';
const nativeHalf = `nodejs-polars-${process.platform}-${process.arch}${library}`;

// On Node 20, npm skips the native half of nodejs-polars because it asks for Node 22. It works when named.
if (!existsSync(new URL(`node_modules/${nativeHalf}`, import.meta.url))) {
  const { version } = require('./node_modules/nodejs-polars/package.json') as { version: string };
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  execSync(`npm install --no-save --ignore-scripts ${nativeHalf}@${version}`, { cwd, stdio: 'ignore' });
}

export const pl = require('nodejs-polars') as typeof polars;
