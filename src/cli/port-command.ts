import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { ValueError } from '../core/errors.js';
import { host } from '../core/host.js';
import { portFile } from '../porter/port.js';
import { readSourceFile } from '../porter/source-files.js';

export interface PortOptions {
  readonly output?: string;
  readonly force?: boolean;
}

const REFUSED = 1;
const INCOMPLETE = 2;
const SOURCE = /\.(?:py|ipynb)$/;
const SKIPPED_FOLDER = /^(?:\..*|__pycache__|node_modules|site-packages|venv)$/;

function sourcesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : sourcesIn(path);
    return SOURCE.test(entry.name) ? [path] : [];
  });
}

function withTypeScriptSuffix(path: string): string {
  return `${path.replace(SOURCE, '')}.ts`;
}

async function portOne(source: string, target: string, force: boolean): Promise<number> {
  if (resolve(source) === resolve(target)) throw new ValueError(`${target} is the source itself`);
  if (target !== '-' && !force && existsSync(target)) {
    throw new ValueError(`${target} exists; pass --force to overwrite it`);
  }
  const { text, findings } = await portFile(readSourceFile(source, readFileSync(source, 'utf8')));
  for (const finding of findings) host.notice(finding);
  if (target === '-') {
    host.write(text);
  } else {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text, { flag: force ? 'w' : 'wx' });
    host.notice(`wrote ${target}${findings.length > 0 ? `, with ${findings.length} left to port by hand` : ''}`);
  }
  return findings.length > 0 ? INCOMPLETE : 0;
}

/** A file that is refused does not stop the others. */
async function portFolder(folder: string, { output = folder, force = false }: PortOptions): Promise<number> {
  const sources = sourcesIn(folder);
  if (sources.length === 0) throw new ValueError(`${folder} holds no .py or .ipynb file`);
  if (output === '-') throw new ValueError('a folder cannot be ported to standard output');
  const statuses: number[] = [];
  const targets = new Set<string>();
  for (const source of sources) {
    const target = withTypeScriptSuffix(join(output, relative(folder, source)));
    try {
      if (targets.has(target)) throw new ValueError(`${source} and another file would both become ${target}`);
      targets.add(target);
      statuses.push(await portOne(source, target, force));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      host.notice(error.message);
      statuses.push(REFUSED);
    }
  }
  return statuses.includes(REFUSED) ? REFUSED : Math.max(...statuses);
}

/** Gives the exit status. */
export function port(path: string, options: PortOptions): Promise<number> {
  if (statSync(path).isDirectory()) return portFolder(path, options);
  return portOne(path, options.output ?? withTypeScriptSuffix(path), options.force ?? false);
}
