/** Python source to statements. */
import type { Block, Expression, Handler, ImportedName, Module, Statement, StatementBody } from './ast.js';
import {
  asTarget,
  readArguments,
  readExpression,
  readExpressions,
  readItems,
  readName,
  readParameters,
  readYield,
} from './expressions.js';
import { readMatch } from './match.js';
import { inside, invalid, parseTree, splitAt, type TreeNode } from './tree.js';

type Nodes = readonly TreeNode[];

/** One `keyword header: body` of a compound statement. */
interface Section {
  readonly keyword: TreeNode;
  readonly header: Nodes;
  readonly body: Block;
}

/** Throws `PythonSyntaxError`. */
export function parseModule(source: string): Module {
  const { root, comments } = parseTree(source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
  return { body: readBlock(root), comments };
}

function readBlock(node: TreeNode): Statement[] {
  return node.children.flatMap((child, position): Statement[] => {
    if (child.type === ':' || child.type === ';') return [];
    if (child.type === 'StatementGroup') return readBlock(child);
    if (child.type === 'MatchStatement') return readMatch(child, readBlock);
    const statement = { ...readStatement(child), line: child.line, lastLine: child.lastLine };
    const isSilenced = statement.kind === 'expression' && node.children[position + 1]?.type === ';';
    return [isSilenced ? { ...statement, isSilenced } : statement];
  });
}

function unportable(reason: string): StatementBody {
  return { kind: 'expression', value: { kind: 'unportable', reason } };
}

function sectionsOf(node: TreeNode): Section[] {
  const bodies = node.children.filter((child) => child.type === 'Body');
  return splitAt(node.children, 'Body').map(([keyword, ...header], i) => {
    return { keyword, header, body: readBlock(bodies[i]) };
  });
}

function bodyOf(sections: readonly Section[], keyword: string): Block {
  return sections.find((section) => section.keyword.type === keyword)?.body ?? [];
}

function readIf([{ keyword, header, body }, ...rest]: readonly Section[], lastLine: number): StatementBody {
  if (header.length === 0) throw invalid(keyword);
  const otherwise =
    rest[0]?.keyword.type === 'elif'
      ? [{ ...readIf(rest, lastLine), line: rest[0].keyword.line, lastLine }]
      : bodyOf(rest, 'else');
  return { kind: 'if', test: readExpression(header[0]), body, otherwise };
}

function readTry(node: TreeNode): StatementBody {
  if (node.children.some((child) => child.type === '*')) return unportable('except*');
  const sections = sectionsOf(node);
  const handlers = sections
    .filter(({ keyword }) => keyword.type === 'except')
    .map(({ header: [classes, , name], body }): Handler => {
      return { classes: classes && readExpression(classes), name: name && readName(name), body };
    });
  const [otherwise, cleanup] = [bodyOf(sections, 'else'), bodyOf(sections, 'finally')];
  if (handlers.length === 0 && cleanup.length === 0) throw invalid(node, "expected 'except' or 'finally'");
  return { kind: 'try', body: sections[0].body, handlers, otherwise, cleanup };
}

/** To Lezer this is a name, whatever its text holds. */
function readWithTarget(node: TreeNode): Expression {
  if (!/[.([]/.test(node.text)) return readName(node);
  const [statement] = parseTree('\n'.repeat(node.line - 1) + node.text).root.children;
  return asTarget(readExpressions(statement.children), node);
}

function readWith(node: TreeNode): StatementBody {
  const [{ header, body }] = sectionsOf(node);
  const nest = (inner: Block, [manager, , target]: Nodes): Block => [
    {
      kind: 'with',
      manager: readExpression(manager),
      target: target && readWithTarget(target),
      body: inner,
      line: node.line,
      lastLine: node.lastLine,
    },
  ];
  return splitAt(header[0].type === '(' ? header.slice(1, -1) : header, ',').reduceRight(nest, body)[0];
}

function readImport(node: TreeNode): StatementBody {
  const [before, after] = splitAt(node.children, 'import');
  const textOf = (nodes: Nodes): string => nodes.map((part) => part.text).join('');
  const from = textOf(before.slice(1));
  if (after[0].type === '*') return { kind: 'import', names: [{ path: from, source: { module: from } }] };
  const listed = after.filter((part) => part.type !== '(' && part.type !== ')');
  const names = splitAt(listed, ',').map((run): ImportedName => {
    const [dotted, alias] = splitAt(run, 'as');
    const name = readName((alias ?? dotted)[0]);
    const text = textOf(dotted);
    if (from) return { path: `${from}.${text}`, name, source: { module: from, member: text } };
    return { path: alias ? text : name.id, name, source: { module: text } };
  });
  return { kind: 'import', names };
}

function readAssignment(node: TreeNode): StatementBody {
  const withoutType = node.children.filter((child) => child.type !== 'TypeDef');
  const parts = splitAt(withoutType, 'AssignOp').map(readExpressions);
  if (parts.length === 1) return { kind: 'annotation', target: asTarget(parts[0], node) };
  const targets = parts.slice(0, -1).map((target) => asTarget(target, node));
  return {
    kind: 'assign',
    targets,
    value: parts[parts.length - 1],
    isAnnotated: withoutType.length < node.children.length,
  };
}

function readDecorator({ children }: TreeNode): Expression {
  const properties = children.slice(2).filter((child) => child.type === 'VariableName');
  const callee = properties.reduce<Expression>(
    (owner, property) => ({ kind: 'attribute', owner, name: readName(property).id }),
    readName(children[1]),
  );
  const list = children.find((child) => child.type === 'ArgList');
  return list ? { kind: 'call', callee, args: readArguments(list) } : callee;
}

function readDefinition(node: TreeNode, decorators: readonly Expression[]): StatementBody {
  if (node.children[0].type === 'async') return unportable('Asynchronous code');
  const [{ header, body }] = sectionsOf(node);
  const name = readName(header[0]);
  const list = header.find((child) => child.type === 'ParamList' || child.type === 'ArgList');
  if (list?.type === 'ParamList') {
    const returns = header.find((child) => child.type === 'TypeDef')?.children.at(-1)?.text;
    return { kind: 'def', name, parameters: readParameters(inside(list)), returns, decorators, body };
  }
  const bases = list ? readArguments(list) : [];
  if (bases.some((base) => base.keyword)) return unportable('A class with keyword arguments');
  return { kind: 'class', name, bases: bases.map((base) => base.value), decorators, body };
}

function readLoop(node: TreeNode): StatementBody {
  const sections = sectionsOf(node);
  const [{ keyword, header, body }] = sections;
  const otherwise = bodyOf(sections, 'else');
  if (keyword.type === 'while') return { kind: 'while', test: readExpression(header[0]), body, otherwise };
  const [target, source] = splitAt(header, 'in').map(readExpressions);
  return { kind: 'for', target: asTarget(target, node), source, body, otherwise };
}

function readStatement(node: TreeNode): StatementBody {
  const { children } = node;
  const rest = children.slice(1);
  if (children[0]?.type === 'async') return unportable('Asynchronous code');
  switch (node.type) {
    case 'ExpressionStatement':
      return { kind: 'expression', value: readExpressions(children) };
    case 'AssignStatement':
      return readAssignment(node);
    case 'UpdateStatement': {
      if (children[1].type !== 'UpdateOp') throw invalid(node);
      const [target, operator] = [asTarget(readExpression(children[0]), node), children[1].text.slice(0, -1)];
      return { kind: 'update', target, operator, value: readExpressions(children.slice(2)) };
    }
    case 'DeleteStatement':
      return { kind: 'delete', targets: readItems(rest).map((target) => asTarget(target, node)) };
    case 'PassStatement':
    case 'TypeDefinition':
      return { kind: 'pass' };
    case 'BreakStatement':
      return { kind: 'break' };
    case 'ContinueStatement':
      return { kind: 'continue' };
    case 'ReturnStatement':
      return { kind: 'return', value: rest.length > 0 ? readExpressions(rest) : undefined };
    case 'YieldStatement':
      return { kind: 'expression', value: readYield(children) };
    case 'RaiseStatement':
      if (rest[1]?.type === ',') throw invalid(node);
      return { kind: 'raise', error: rest[0] && readExpression(rest[0]), cause: rest[2] && readExpression(rest[2]) };
    case 'AssertStatement': {
      const [test, message] = readItems(rest);
      return { kind: 'assert', test, message };
    }
    case 'ImportStatement':
      return readImport(node);
    case 'ScopeStatement':
      return {
        kind: children[0].text as 'global' | 'nonlocal',
        ids: splitAt(rest, ',').map(([id]) => readName(id).id),
      };
    case 'IfStatement':
      return readIf(sectionsOf(node), node.lastLine);
    case 'WhileStatement':
    case 'ForStatement':
      return readLoop(node);
    case 'TryStatement':
      return readTry(node);
    case 'WithStatement':
      return readWith(node);
    case 'FunctionDefinition':
    case 'ClassDefinition':
      return readDefinition(node, []);
    case 'DecoratedStatement':
      return readDefinition(children[children.length - 1], children.slice(0, -1).map(readDecorator));
    default:
      throw invalid(node);
  }
}
