import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export interface Project {
  readonly folder: string;
  readonly node: (...args: string[]) => SpawnSyncReturns<string>;
  readonly flintframe: (...args: string[]) => SpawnSyncReturns<string>;
  readonly read: (name: string) => string;
  readonly has: (name: string) => boolean;
}

/** A temporary folder that holds these files, to run commands in. */
export function project(files: Readonly<Record<string, string>>): Project {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-porter-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const node: Project['node'] = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return {
    folder,
    node,
    flintframe: (...args) => node(resolve('dist/cli.js'), ...args),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    has: (name) => existsSync(join(folder, name)),
  };
}

/** A notebook of one cell, with the text that it printed. */
export function notebook(source: string, text: string): string {
  const outputs = [{ output_type: 'stream', name: 'stdout', text }];
  return JSON.stringify({ cells: [{ cell_type: 'code', source, outputs }] });
}
