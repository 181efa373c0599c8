import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { host } from '../../core/host.js';

/** A folder that lasts for one test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-files-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(content: string | Uint8Array, name = 'data.csv'): string {
  const path = join(scratchFolder(), name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Collects the notices of one test. */
export function capturedNotices(): string[] {
  const notices: string[] = [];
  const spy = vi.spyOn(host, 'notice').mockImplementation((message) => void notices.push(message));
  onTestFinished(() => spy.mockRestore());
  return notices;
}
