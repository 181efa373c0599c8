import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Case } from './case-file.js';

/** What `$DATA` and `$DIR` stand for during one run of a case. */
export class CaseFolders {
  private readonly paths: readonly (readonly [placeholder: string, path: string])[];
  private readonly scratch = realpathSync(mkdtempSync(join(tmpdir(), 'flintframe-case-')));

  constructor(casePath: string, { files = {} }: Case) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.scratch, name)), { recursive: true });
      writeFileSync(join(this.scratch, name), text);
    }
    const portable = (path: string): string => path.replaceAll('\\', '/');
    this.paths = [
      ['$DATA', portable(resolve(dirname(casePath), 'data'))],
      ['$DIR', portable(this.scratch)],
    ];
  }

  /** The placeholders stand inside string literals, so a quote in a folder's name is escaped. */
  expand(code: string): string {
    return this.paths.reduce(
      (text, [placeholder, path]) => text.replaceAll(placeholder, () => path.replace(/['"]/g, '\\$&')),
      code,
    );
  }

  /** Puts the placeholders back, so that output is the same on every machine. */
  abbreviate(output: string): string {
    return this.paths.reduce((text, [placeholder, path]) => text.replaceAll(path, () => placeholder), output);
  }

  remove(): void {
    rmSync(this.scratch, { recursive: true, force: true });
  }
}
