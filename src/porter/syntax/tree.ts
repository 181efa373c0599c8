/** Lezer's parse of Python, as plain nodes. */
import type { TreeCursor } from '@lezer/common';
import { parser } from '@lezer/python';
import { PythonError } from '../../core/errors.js';
import type { Comment, Lines } from './ast.js';

/** How deep brackets, blocks and chains of calls or operators may go. */
const MAX_NESTING = 400;

export class PythonSyntaxError extends PythonError {
  static override readonly lineage: readonly string[] = ['SyntaxError'];

  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export interface TreeNode extends Lines {
  readonly type: string;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly children: readonly TreeNode[];
}

const strictParser = parser.configure({ strict: true });

/** What Lezer's grammar lacks or misreads, and text of the same length that it reads rightly. */
const DISGUISES: readonly (readonly [RegExp, string])[] = [
  // `1.`
  [/(?<![\w.])(\d[\d_]*)\.(?!\d)/g, '$10'],
  [/\f/g, ' '],
  // A backslash before an empty line.
  [/(?<!\\)\\(?=\n[ \t]*(?:\n|$))/g, ' '],
  // `case str():`
  [/\(\)(?<=^[ \t]+case [\w |(),]*\w\(\))(?=[\w |(),]*?(?: if |:))/gm, '__'],
  // `f'{title:=^20}'`
  [/:=(?=[<>^])/g, ':*'],
  // `for first, *rest in`
  [/\*(?<=\bfor [\w, ]*\*)(?=\w[\w, ]* in\b)/g, '_'],
  // Python 2's statement.
  [/\bprint\b/g, 'Print'],
  // A bare `yield`.
  [/\byield(?=[ \t]*(?:[\n)#;]|$))/g, 'Yield'],
];

/** Lezer takes only a name after `with ... as`, so it is shown one for `(a, (b, c))`, `self.a` or `a['b']`. */
const WITH_TARGET =
  /(?<=\bas )(?:[([](?:[\w ,.*]|[([][\w ,.*]*[)\]])*[)\]]|\w+(?:\.\w+|\[(?:\w+|'\w*'|"\w*")\])+)(?= *[:,)\n])/g;

/** What the parser is given. The text of every node still comes from the original. */
function disguised(source: string): string {
  const withNames = source.replace(WITH_TARGET, (target) => '_'.repeat(target.length));
  return DISGUISES.reduce((text, [pattern, disguise]) => text.replace(pattern, disguise), withNames);
}

function lineFinder(source: string): (offset: number) => number {
  const lines = new Uint32Array(source.length + 1);
  for (let offset = 0, line = 1; offset <= source.length; offset++) {
    lines[offset] = line;
    if (source[offset] === '\n') line++;
  }
  return (offset) => lines[Math.min(offset, source.length)];
}

export function parseTree(source: string): { root: TreeNode; comments: Comment[] } {
  const lineAt = lineFinder(source);
  const comments: Comment[] = [];

  function read(cursor: TreeCursor, depth: number): TreeNode {
    const { name: type, from, to } = cursor;
    const line = lineAt(from);
    if (depth > MAX_NESTING) throw new PythonSyntaxError(`the code nests more than ${MAX_NESTING} levels deep`, line);
    if (cursor.type.isError) throw new PythonSyntaxError('invalid syntax', line);
    // These are flat here, but each branch or clause nests inside the one before once they are read.
    const isChain = /^(?:If|With|Try)Statement$|^MatchBody$|Comprehension/.test(type);
    const children: TreeNode[] = [];
    if (cursor.firstChild()) {
      do {
        const child = read(cursor, depth + 1 + (isChain ? children.length / 3 : 0));
        if (child.type === 'Comment') comments.push({ line: child.line, text: child.text.slice(1) });
        else children.push(child);
      } while (cursor.nextSibling());
      cursor.parent();
    }
    // A block's own range takes in the blank lines and comments after it.
    const lastLine = /Body|Statement|Definition|Clause/.test(type) ? children.at(-1)?.lastLine : undefined;
    const text = source.slice(from, to);
    return { type, from, to, text, children, line, lastLine: lastLine ?? lineAt(Math.max(from, to - 1)) };
  }

  try {
    return { root: read(strictParser.parse(`${disguised(source)}\n`).cursor(), 0), comments };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const offset = Number(/\d+$/.exec(error.message)?.[0] ?? 0);
    throw new PythonSyntaxError('invalid syntax', lineAt(Math.min(offset, source.trimEnd().length)));
  }
}

export function invalid(node: TreeNode, message = 'invalid syntax'): PythonSyntaxError {
  return new PythonSyntaxError(message, node.line);
}

/** The runs of nodes between separators; an empty last run is dropped. */
export function splitAt(nodes: readonly TreeNode[], separator: string): TreeNode[][] {
  const runs: TreeNode[][] = [[]];
  for (const node of nodes) {
    if (node.type === separator) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs[runs.length - 1].length === 0 ? runs.slice(0, -1) : runs;
}

/** The children between a node's brackets. */
export function inside(node: TreeNode): readonly TreeNode[] {
  return node.children.slice(1, -1);
}
