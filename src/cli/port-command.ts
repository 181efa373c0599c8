import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ValueError } from '../core/errors.js';
import { host } from '../core/host.js';
import { formatPort, type Port } from '../porter/port.js';
import { readSourceFile, type SourceFile } from '../porter/source-files.js';
import { programOf, Project, type PortedFile } from '../porter/source-program.js';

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

function read(source: string): SourceFile {
  return readSourceFile(source, readFileSync(source, 'utf8'));
}

function checkTarget(source: string, target: string, force: boolean): void {
  if (resolve(source) === resolve(target)) throw new ValueError(`${target} is the source itself`);
  if (target !== '-' && !force && existsSync(target)) {
    throw new ValueError(`${target} exists; pass --force to overwrite it`);
  }
}

function write({ text, findings }: Port, target: string, force: boolean): number {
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

/** The user did not name this file, so not even `--force` overwrites it. */
function writeImported(port: Port, target: string): number {
  if (!existsSync(target)) return write(port, target, false);
  const isCurrent = readFileSync(target, 'utf8') === port.text;
  const problems = isCurrent ? port.findings : [`kept ${target}, which differs from its port; remove it to write that`];
  for (const problem of problems) host.notice(problem);
  return problems.length > 0 ? INCOMPLETE : 0;
}

/** The files that it imports go where they lie in relation to it. */
async function portOne(source: string, target: string, force: boolean): Promise<number> {
  checkTarget(source, target, force);
  const main = programOf(read(source), { typed: true });
  const targetOf = (path: string): string =>
    withTypeScriptSuffix(join(dirname(target), relative(dirname(source), path)));
  // In a circle of imports the file is a module too.
  const own = main.imported.get(resolve(source)) ?? main;
  const imported = [...main.imported].filter(([, ported]) => ported !== own);
  const clash = imported.find(([path]) => resolve(targetOf(path)) === resolve(target));
  if (clash) throw new ValueError(`${target} is where the port of ${clash[1].file.name} must go`);
  const statuses = [write(await formatPort(own), target, force)];
  for (const [path, ported] of imported) {
    if (target === '-') host.notice(`${ported.file.name} is imported, and is not printed`);
    statuses.push(target === '-' ? INCOMPLETE : writeImported(await formatPort(ported), targetOf(path)));
  }
  return Math.max(...statuses);
}

/** Gives the refusal, if there is one, rather than throw it. */
function attempt<Result>(action: () => Result): Result | ValueError {
  try {
    return action();
  } catch (error) {
    if (error instanceof ValueError) return error;
    throw error;
  }
}

/** Each file by absolute path: as a module if another imports it, and otherwise as a main program. */
function programsIn(folder: string, sources: readonly string[]): Map<string, PortedFile | ValueError> {
  const projects = new Map<string, Project>();
  const programs = new Map<string, PortedFile | ValueError>();
  const modules = new Map<string, PortedFile>();
  for (const source of sources.toSorted((a, b) => a.split(sep).length - b.split(sep).length)) {
    if (modules.has(resolve(source))) continue;
    const project = projects.get(dirname(source)) ?? new Project([dirname(source), folder], { typed: true });
    projects.set(dirname(source), project);
    const main = attempt(() => project.mainProgram(read(source)));
    programs.set(resolve(source), main);
    for (const [path, ported] of main instanceof ValueError ? [] : main.imported) {
      if (!modules.has(path)) modules.set(path, ported);
    }
  }
  return new Map([...programs, ...modules]);
}

/** A file that is refused does not stop the others. */
async function portFolder(folder: string, { output = folder, force = false }: PortOptions): Promise<number> {
  const sources = sourcesIn(folder);
  if (sources.length === 0) throw new ValueError(`${folder} holds no .py or .ipynb file`);
  if (output === '-') throw new ValueError('a folder cannot be ported to standard output');
  const statuses: number[] = [];
  const targets = new Set<string>();
  for (const [path, ported] of [...programsIn(folder, sources)].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const source = join(folder, relative(folder, path));
    const target = withTypeScriptSuffix(join(output, relative(folder, path)));
    try {
      if (targets.has(target)) throw new ValueError(`${source} and another file would both become ${target}`);
      targets.add(target);
      if (ported instanceof ValueError) throw ported;
      checkTarget(source, target, force);
      statuses.push(write(await formatPort(ported), target, force));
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
