import { NONE } from '../../analysis/types.js';
import type { Block, Expression, Statement, StatementOf } from '../../syntax/ast.js';
import { emitAppend } from '../calls/builtin-methods.js';
import { emitCall } from '../calls/calls.js';
import { code, commentLines, type Code } from '../code.js';
import type { Context } from '../context.js';
import { lineMark } from '../line-marks.js';

import { emitAssign, emitDelete } from './assignment.js';
import { emitUpdate } from './augmented-assignment.js';
import { emitClass } from './classes.js';
import { emitIf, emitLoop } from './control-flow.js';
import { emitAssert, emitRaise, emitTry, emitWith } from './error-handling.js';
import { emitDef, returned } from './functions.js';
import { emitImport } from './imports.js';

/** An expression whose None need not be written out. */
function emitDiscarded(context: Context, node: Expression): Code {
  return node.kind === 'call' ? context.guarded(() => emitCall(context, node)) : context.expression(node);
}

function emitExpressionStatement(context: Context, node: StatementOf<'expression'>): string {
  const { echo } = context.options;
  const isEchoed =
    echo === 'console'
      ? !context.frame.node
      : echo === 'notebook' && node === context.lastStatement && !node.isSilenced;
  if (node.value.kind === 'constant' && !isEchoed) {
    const docstring = typeof node.value.value === 'string' ? node.value.value.trim().replace(/\n\s+/g, '\n') : '';
    return docstring && commentLines(docstring).join('\n');
  }
  const append = emitAppend(context, node.value);
  if (append) return `${append};`;
  const value = emitDiscarded(context, node.value);
  if (value.text === 'null') return '';
  if (!isEchoed || value.type.kind === 'none') return `${value.text};`;
  return `${context.callRuntime(echo === 'console' ? 'echo' : 'cellResult', [value]).text};`;
}

function emitJump(context: Context, node: StatementOf<'break' | 'continue' | 'return'>): string {
  const { loop, node: owner } = context.frame;
  if (node.kind === 'return' && owner) {
    return `return ${returned(context, owner, node.value ? context.expression(node.value) : code('null', NONE))};`;
  }
  if (node.kind === 'return' || !loop) return `${context.notPorted(`'${node.kind}' in this place`).text};`;
  return node.kind === 'break' && loop.label ? `break ${loop.label};` : `${node.kind};`;
}

function emitStatement(context: Context, node: Statement): string {
  switch (node.kind) {
    case 'expression':
      return emitExpressionStatement(context, node);
    case 'assign':
      return emitAssign(context, node);
    case 'update':
      return emitUpdate(context, node);
    case 'delete':
      return node.targets.map((target) => emitDelete(context, target)).join('\n');
    case 'import':
      return emitImport(context, node);
    case 'raise':
      return emitRaise(context, node);
    case 'assert':
      return emitAssert(context, node);
    case 'if':
      return emitIf(context, node);
    case 'for':
    case 'while':
      return emitLoop(context, node);
    case 'try':
      return emitTry(context, node);
    case 'with':
      return emitWith(context, node);
    case 'def':
      return emitDef(context, node);
    case 'class':
      return emitClass(context, node);
    case 'break':
    case 'continue':
    case 'return':
      return emitJump(context, node);
    case 'pass':
    case 'annotation':
    case 'global':
    case 'nonlocal':
      return '';
  }
}

export function emitBlock(context: Context, body: Block): string {
  const lines: string[] = [];
  let previous: Statement | undefined;
  for (const node of body) {
    const start = Math.min(node.line, context.comments[0]?.line ?? Infinity);
    const isApart = [node, previous].some((statement) => statement?.kind === 'def' || statement?.kind === 'class');
    if (previous && (isApart || start > previous.lastLine + 1)) lines.push('');
    previous = node;
    const isOneLine = node.line === node.lastLine && !('body' in node);
    lines.push(...context.takeComments('body' in node ? node.line : node.lastLine - (isOneLine ? 1 : 0)));
    const trailing = isOneLine ? context.takeComments(node.line) : [];
    context.line = node.line;
    const text = [emitStatement(context, node), trailing.join('\n')].filter(Boolean).join(' ');
    if (text) lines.push(lineMark(node.line) + text);
  }
  return lines.join('\n');
}
