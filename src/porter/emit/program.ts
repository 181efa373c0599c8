/** Python cells to code, cell for cell. */
import { Inference } from '../analysis/inference.js';
import { resolveNames } from '../analysis/variables.js';
import type { Module } from '../syntax/ast.js';
import { Context, type EmitOptions, type Finding, type Import } from './context.js';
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
  /** Declarations that come before the first cell. */
  readonly preamble: string;
  readonly cells: readonly EmittedCell[];
  readonly findings: readonly Finding[];
}

function emitCell(context: Context, { body, comments }: Module, cell: number): EmittedCell {
  Object.assign(context, { cell, comments: [...comments], lastStatement: body.at(-1) });
  return readLineMarks([context.block(body), ...context.takeComments(Infinity)].join('\n').trim());
}

export function emitProgram(modules: readonly Module[], options: EmitOptions): Program {
  const names = resolveNames(modules.map((module) => module.body));
  const inference = new Inference();
  return inference.settle(() => {
    const context = new Context(options, names, inference, { expression: emitExpression, block: emitBlock });
    const cells = modules.map((module, cell) => emitCell(context, module, cell));
    const hoisted = hoistedDeclarations(context);
    const preamble = [...context.predefined.values(), ...hoisted].join('\n');
    return { imports: [...context.imports.values()], preamble, cells, findings: [...context.findings.values()] };
  });
}
