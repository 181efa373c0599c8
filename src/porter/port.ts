/** A ported file as formatted TypeScript. */
import { basename, resolve } from 'node:path';
import { format, type Options } from 'prettier';
import { commentLines, quoted } from './emit/code.js';
import type { Import } from './emit/context.js';
import { specifier } from './emit/local-modules.js';
import type { Program } from './emit/program.js';
import type { SourceFile } from './source-files.js';
import { findingLines, programOf, type PortedFile } from './source-program.js';

export interface Port {
  /** The whole TypeScript module. */
  readonly text: string;
  /** The part of it that each cell became. */
  readonly cells: readonly string[];
  /** A line for each thing that could not be ported. */
  readonly findings: readonly string[];
}

const STYLE: Options = { parser: 'typescript', singleQuote: true, printWidth: 120 };

function importLines(imports: readonly Import[], code: string): string[] {
  // A name may have been asked for by a form of the code that was then not chosen.
  const words = new Set(code.match(/[\w$]+/g));
  const used = imports.filter(({ local }) => words.has(local)).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return ['flintframe', 'flintframe/python'].flatMap((source) => {
    const names = used
      .filter(({ from }) => from === source)
      .map(({ name, local, isType }) => `${isType ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`);
    return names.length > 0 ? `import { ${names.join(', ')} } from ${quoted(source)};` : [];
  });
}

function fileImportLines({ file, program }: PortedFile): string[] {
  return [...program.files].flatMap(([module, { isDeclared, namespace, members }]) => {
    if (!isDeclared) return [];
    const source = specifier(resolve(file.name), module.path);
    const names = [...members].map(([local, name]) => (local === name ? name : `${name} as ${local}`));
    const clauses = [
      ...(namespace ? [`* as ${namespace}`] : []),
      ...(names.length > 0 ? [`{ ${names.join(', ')} }`] : []),
    ];
    return clauses.length > 0 ? clauses.map((clause) => `import ${clause} from ${source};`) : `import ${source};`;
  });
}

function exportLine({ exports }: Program): string {
  const names = exports.map(([name, local]) => (local === name ? name : `${local} as ${name}`));
  return names.length > 0 ? `export { ${names.join(', ')} };` : '';
}

function cellTexts(file: SourceFile, program: Program): string[] {
  return file.cells.map(({ source, python }, position) => {
    const text = python === undefined ? commentLines(source.trim()).join('\n') : program.cells[position].text;
    return file.kind === 'script' ? text : `// ---- Cell ${position + 1} ----\n${text}`;
  });
}

export async function formatPort(ported: PortedFile): Promise<Port> {
  const { file, program } = ported;
  const cells = await Promise.all(cellTexts(file, program).map((text) => format(text, STYLE)));
  const imports = [
    ...importLines(program.imports, [program.preamble, ...cells].join('\n')),
    ...fileImportLines(ported),
  ];
  const heading = commentLines(`Ported from ${basename(file.name)} by flintframe.`);
  const start = await format(
    [...heading, ...(imports.length > 0 ? imports : ['export {};']), '', program.preamble].join('\n'),
    STYLE,
  );
  const end = await format(exportLine(program), STYLE);
  return { text: [start, ...cells, end].filter(Boolean).join('\n'), cells, findings: findingLines(ported) };
}

/** Throws a `ValueError` if the file, or one that it imports, has syntax errors. */
export async function portFile(file: SourceFile): Promise<Port> {
  return formatPort(programOf(file, { typed: true }));
}
