import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A project outside the checkout that depends on flintframe, as a user's would. */
export class UserProject {
  readonly folder = mkdtempSync(join(tmpdir(), 'flintframe-user-'));

  /** `source` is anything that `npm install` takes. */
  constructor(source: string) {
    this.write({ 'package.json': '{ "private": true }' });
    this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  }

  write(files: Readonly<Record<string, string>>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Gives standard output, and throws if the command fails. */
  run(command: string, ...args: string[]): string {
    // npm passes its own settings to scripts, and they would point the inner npm back at the checkout.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name)),
    );
    return execFileSync(command, args, { cwd: this.folder, encoding: 'utf8', env, stdio: ['ignore', 'pipe', 'pipe'] });
  }
}

/** Packs what is built, and gives the tarball's path. */
export function pack(): string {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-pack-'));
  const name = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder], {
    encoding: 'utf8',
  });
  return join(folder, name.trim().split('\n').at(-1) as string);
}
