/** A source file, ported, with the user's own files that it imports. */
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { ValueError } from '../core/errors.js';
import type { LocalModule, Offer } from './analysis/links.js';
import type { EmitOptions } from './emit/context.js';
import { emitProgram, type Program } from './emit/program.js';
import { ModuleFinder } from './module-finder.js';
import { placeIn, readScript, type SourceFile } from './source-files.js';
import type { Module } from './syntax/ast.js';
import { parseCells } from './syntax/cells.js';

export interface PortedFile {
  readonly file: SourceFile;
  readonly program: Program;
}

export interface MainProgram extends PortedFile {
  /** The files that it imports, and that those import, by absolute path. */
  readonly imported: ReadonlyMap<string, PortedFile>;
}

export function emitOptionsFor({ kind, name }: SourceFile): Omit<EmitOptions, 'typed'> {
  const path = resolve(name);
  return kind === 'script' ? { echo: 'script', path } : { echo: 'notebook', path, displaysRows: kind === 'databricks' };
}

/** Refuses a file that has syntax errors, and names them all. */
function parseFile(file: SourceFile): readonly Module[] {
  const { modules, syntaxErrors } = parseCells(file.cells.map((cell) => cell.python ?? ''));
  const problems = [...syntaxErrors].map(
    ([cell, { line, message }]) => `${placeIn(file, cell, line)}: SyntaxError: ${message}`,
  );
  if (problems.length > 0) throw new ValueError(problems.join('\n'));
  return modules;
}

/** Ports programs that look for modules in the same folders. Each module is ported once. */
export class Project {
  readonly #finder: ModuleFinder;
  readonly #ported = new Map<LocalModule, PortedFile>();
  readonly #typed: boolean;
  readonly #namesAreAbsolute: boolean;

  constructor(folders: readonly string[], { typed }: { readonly typed: boolean }) {
    const roots = folders.map((folder) => resolve(folder));
    this.#finder = new ModuleFinder(roots, (module) => this.#portModule(module));
    this.#typed = typed;
    this.#namesAreAbsolute = isAbsolute(folders[0]);
  }

  /** Throws a `ValueError` if the file, or one that it imports, has syntax errors. */
  mainProgram(file: SourceFile): MainProgram {
    const program = this.#emit(file, parseFile(file));
    const imported = new Map<string, PortedFile>();
    const gather = ({ files }: Program): void => {
      for (const module of files.keys()) {
        const ported = this.#ported.get(module);
        if (!ported || imported.has(module.path)) continue;
        imported.set(module.path, ported);
        gather(ported.program);
      }
    };
    gather(program);
    return { file, program, imported };
  }

  #emit(file: SourceFile, modules: readonly Module[], moduleName?: string): Program {
    const linker = this.#finder.linker(dirname(resolve(file.name)));
    return emitProgram(modules, { ...emitOptionsFor(file), typed: this.#typed, moduleName, linker });
  }

  #portModule(module: LocalModule): Offer | undefined {
    const name = this.#namesAreAbsolute ? module.path : relative('', module.path);
    const file = readScript(name, readFileSync(module.path, 'utf8'));
    const modules = parseFile(file);
    if (modules[0].body.length === 0) return undefined;
    const program = this.#emit(file, modules, module.name);
    this.#ported.set(module, { file, program });
    return program.offer;
  }
}

/** As in Python, imports are looked for in the file's own folder. */
export function programOf(file: SourceFile, options: { readonly typed: boolean }): MainProgram {
  return new Project([dirname(file.name)], options).mainProgram(file);
}

/** One line for each thing that could not be ported. */
export function findingLines({ file, program }: PortedFile): string[] {
  return program.findings.map(({ cell, line, reason }) => `${placeIn(file, cell, line)}: ${reason}`);
}
