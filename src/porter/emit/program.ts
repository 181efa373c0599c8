/** Python cells to code, cell for cell. */
import { Inference } from '../analysis/inference.js';
import type { LocalModule, Offer } from '../analysis/links.js';
import { resolveNames } from '../analysis/variables.js';
import type { Module } from '../syntax/ast.js';
import { withoutMainGuard } from '../syntax/main-guard.js';
import { Context, type EmitOptions, type FileImport, type Finding, type Import } from './context.js';
import { offerOf } from './exports.js';
import { emitExpression } from './expressions/expression.js';
import { readLineMarks } from './line-marks.js';
import { hoistedDeclarations } from './names.js';
import { emitBlock } from './statements/statement.js';

export interface EmittedCell {
  readonly text: string;
  /** For each line of `text`, the line of the Python cell that it came from. */
  readonly pythonLines: readonly number[];
}

export interface Program {
  readonly imports: readonly Import[];
  /** The user's own files that it imports. */
  readonly files: ReadonlyMap<LocalModule, FileImport>;
  readonly offer: Offer;
  /** For each export, the identifier that holds it. */
  readonly exports: readonly (readonly [name: string, local: string])[];
  /** Declarations that come before the first cell. */
  readonly preamble: string;
  readonly cells: readonly EmittedCell[];
  readonly findings: readonly Finding[];
}

function emitCell(context: Context, { body, comments }: Module, cell: number): EmittedCell {
  Object.assign(context, { cell, comments: [...comments], lastStatement: body.at(-1) });
  return readLineMarks([context.block(body), ...context.takeComments(Infinity)].join('\n').trim());
}

export function emitProgram(parsed: readonly Module[], options: EmitOptions): Program {
  const isImported = options.moduleName !== undefined;
  const modules = isImported ? parsed : parsed.map(withoutMainGuard);
  const bodies = modules.map((module) => module.body);
  const names = resolveNames(bodies, isImported, options.linker);
  const inference = new Inference(isImported);
  return inference.settle(() => {
    const context = new Context(options, names, inference, { expression: emitExpression, block: emitBlock });
    context.outermost = bodies.flat();
    const cells = modules.map((module, cell) => emitCell(context, module, cell));
    const hoisted = hoistedDeclarations(context);
    return {
      imports: [...context.imports.values()],
      files: context.files,
      offer: offerOf(context),
      exports: names.exported.map(({ variable: { id } }) => [id, context.identifier(id)]),
      preamble: [...context.predefined.values(), ...hoisted].join('\n'),
      cells,
      findings: [...context.findings.values()],
    };
  });
}
