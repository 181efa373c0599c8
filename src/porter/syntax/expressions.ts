import { UNPORTABLE_CALL } from '../magics.js';
import type { Argument, Clause, DictEntry, Expression, ExpressionOf, Name, Parameter } from './ast.js';
import { readString } from './strings.js';
import { inside, invalid, splitAt, type TreeNode } from './tree.js';

type Nodes = readonly TreeNode[];

export function readName(node: TreeNode): Name {
  if (node.type !== 'VariableName') throw invalid(node);
  const id = node.text.normalize('NFKC');
  // The Unicode pattern is slow to compile, so it is kept for names that need it.
  if (!/^\w+$/.test(id) && !/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(id)) throw invalid(node, 'invalid character');
  return { kind: 'name', id };
}

function readItem(nodes: Nodes): Expression {
  return nodes.length === 2 ? { kind: 'starred', value: readExpression(nodes[1]) } : readExpression(nodes[0]);
}

export function readItems(nodes: Nodes): Expression[] {
  return splitAt(nodes, ',').map(readItem);
}

/** One expression, or a tuple if there is a comma. */
export function readExpressions(nodes: Nodes): Expression {
  return nodes.some((node) => node.type === ',') ? { kind: 'tuple', items: readItems(nodes) } : readItem(nodes);
}

/** Checks that an expression can be assigned to. */
export function asTarget(target: Expression, node: TreeNode): Expression {
  if (target.kind === 'tuple' || target.kind === 'list') {
    for (const item of target.items) asTarget(item.kind === 'starred' ? item.value : item, node);
  } else if (!['name', 'attribute', 'subscript'].includes(target.kind)) {
    throw invalid(node, 'cannot assign to this expression');
  }
  return target;
}

function readNumber(node: TreeNode): Expression {
  const text = node.text.replaceAll('_', '');
  if (/j$/i.test(text)) return { kind: 'unportable', reason: 'A complex number' };
  if (/^0\d*[1-9]\d*$/.test(text)) throw invalid(node, 'an integer cannot have leading zeros');
  if (/^(?:0[xob].+|\d+)$/i.test(text)) return { kind: 'int', value: BigInt(text) };
  if (Number.isNaN(Number(text))) throw invalid(node);
  return { kind: 'float', value: Number(text) };
}

function readComprehension(builds: ExpressionOf<'comprehension'>['builds'], nodes: Nodes): Expression {
  if (nodes.some((node) => node.type === 'async')) return { kind: 'unportable', reason: 'Asynchronous code' };
  const [head, ...loops] = splitAt(nodes, 'for');
  const clauses = loops.map((loop): Clause => {
    const [targets, rest] = splitAt(loop, 'in');
    const [source, ...conditions] = splitAt(rest, 'if').map(readItem);
    return { target: asTarget(readExpressions(targets), targets[0]), source, conditions };
  });
  const { key, value } = builds === 'dict' ? readEntry(head) : { key: undefined, value: readItem(head) };
  return { kind: 'comprehension', builds, key, value, clauses };
}

function readEntry(nodes: Nodes): DictEntry {
  if (nodes.length === 2) return { value: readExpression(nodes[1]) };
  return { key: readExpression(nodes[0]), value: readExpression(nodes[2]) };
}

function readArgument(nodes: Nodes): Argument {
  if (nodes[0].type === '**') return { spreadsKeywords: true, value: readExpression(nodes[1]) };
  if (nodes[1]?.type !== 'AssignOp') return { value: readItem(nodes) };
  const [name, value] = [readName(nodes[0]), readExpression(nodes[2])];
  return nodes[1].text === '=' ? { keyword: name.id, value } : { value: { kind: 'walrus', target: name, value } };
}

export function readArguments(list: TreeNode): Argument[] {
  const nodes = inside(list);
  if (nodes.some((node) => node.type === 'for')) return [{ value: readComprehension('generator', nodes) }];
  const args = splitAt(nodes, ',').map(readArgument);
  const seen = new Set<string>();
  for (const { keyword, spreadsKeywords, value } of args) {
    if (keyword && seen.has(keyword)) throw invalid(list, `keyword argument repeated: ${keyword}`);
    if (keyword) seen.add(keyword);
    else if (seen.size > 0 && !spreadsKeywords && value.kind !== 'starred') {
      throw invalid(list, 'positional argument follows keyword argument');
    }
  }
  return args;
}

function readAnnotation(parameter: Nodes): Expression | undefined {
  const node = parameter.find(({ type }) => type === 'TypeDef')?.children.at(-1);
  return node && /^[\w.]+$/.test(node.text) ? readExpression(node) : undefined;
}

export function readParameters(nodes: Nodes): Parameter[] {
  const parameters: Parameter[] = [];
  let role: Parameter['role'] = 'positional';
  for (const run of splitAt(nodes, ',').filter((part) => part.length > 0)) {
    const star = /^\*\*?$/.exec(run[0].text)?.[0];
    if (star) role = 'keyword';
    const nameNode = run.find((node) => node.type === 'VariableName');
    if (!nameNode) continue;
    const name = readName(nameNode);
    if (parameters.some((other) => other.name.id === name.id)) throw invalid(nameNode, `duplicate argument ${name.id}`);
    const fallback = run.at(-2)?.type === 'AssignOp' ? readExpression(run[run.length - 1]) : undefined;
    if (star) parameters.push({ name, role: star === '*' ? 'rest' : 'keywords' });
    else parameters.push({ name, role, fallback, annotation: readAnnotation(run) });
  }
  return parameters;
}

function readIndex(nodes: Nodes): Expression {
  const items = splitAt(nodes, ',').map(([node]): Expression => {
    if (node.type !== 'Slice') return readExpression(node);
    const parts = splitAt(node.children, ':');
    return { kind: 'slice', bounds: [0, 1, 2].map((i) => parts[i]?.[0] && readExpression(parts[i][0])) };
  });
  return nodes.some((node) => node.type === ',') ? { kind: 'tuple', items } : items[0];
}

function isTest(node: TreeNode): boolean {
  if (node.type === 'UnaryExpression') return node.children[0].type === 'not';
  return node.type === 'BinaryExpression' && /^(?:and|or|not|in|is|CompareOp)$/.test(node.children[1].type);
}

/** Lezer lets `not` swallow `and` and `or`, and nests chained comparisons. So tests are flattened and grouped anew. */
function flattenTest(node: TreeNode): Nodes {
  return isTest(node) ? node.children.flatMap(flattenTest) : [node];
}

function readTest(nodes: Nodes): Expression {
  for (const operator of ['or', 'and'] as const) {
    const runs = splitAt(nodes, operator);
    if (runs.length > 1) {
      return runs.map(readTest).reduce((left, right) => ({ kind: 'logical', operator, left, right }));
    }
  }
  if (nodes[0].type === 'not') return { kind: 'unary', operator: 'not', operand: readTest(nodes.slice(1)) };
  const operands: Expression[] = [];
  const operators: string[] = [];
  for (const node of nodes) {
    if (!/^(?:not|in|is|CompareOp)$/.test(node.type)) operands.push(readExpression(node));
    else if (operators.length < operands.length) operators.push(node.text);
    else operators[operators.length - 1] += ` ${node.text}`;
  }
  if (!operators.every((operator) => /^(?:[<>]=?|[=!]=|(?:not )?in|is(?: not)?)$/.test(operator))) {
    throw invalid(nodes[0]);
  }
  return operators.length === 0 ? operands[0] : { kind: 'comparison', operators, operands };
}

function readCall(callee: TreeNode, args: readonly Argument[]): Expression {
  const first = args.at(0)?.value;
  if (callee.text === UNPORTABLE_CALL && first?.kind === 'constant') {
    return { kind: 'unportable', reason: String(first.value) };
  }
  return { kind: 'call', callee: readExpression(callee), args };
}

export function readYield(nodes: Nodes): Expression {
  const delegates = nodes[1].type === 'from';
  return { kind: 'yield', value: readExpressions(nodes.slice(delegates ? 2 : 1)), delegates };
}

export function readExpression(node: TreeNode): Expression {
  if (isTest(node)) return readTest(flattenTest(node));
  const { children } = node;
  const child = (position: number): Expression => readExpression(children[position]);
  switch (node.type) {
    case 'VariableName':
      if (node.text.startsWith('*')) return { kind: 'starred', value: readName({ ...node, text: node.text.slice(1) }) };
      return node.text === 'yield' ? { kind: 'yield', delegates: false } : readName(node);
    case 'Number':
      return readNumber(node);
    case 'String':
    case 'FormatString':
    case 'ContinuedString':
      return readString(node, readExpressions);
    case 'Boolean':
      return { kind: 'constant', value: node.text === 'True' };
    case 'None':
    case 'Ellipsis':
      return { kind: 'constant', value: null };
    case 'ParenthesizedExpression':
      return readItem(inside(node));
    case 'TupleExpression':
      return { kind: 'tuple', items: readItems(inside(node)) };
    case 'ArrayExpression':
      return { kind: 'list', items: readItems(inside(node)) };
    case 'SetExpression':
      return { kind: 'set', items: readItems(inside(node)) };
    case 'DictionaryExpression':
      return { kind: 'dict', entries: splitAt(inside(node), ',').map(readEntry) };
    case 'ComprehensionExpression':
      return readComprehension('generator', inside(node));
    case 'ArrayComprehensionExpression':
      return readComprehension('list', inside(node));
    case 'SetComprehensionExpression':
      return readComprehension('set', inside(node));
    case 'DictionaryComprehensionExpression':
      return readComprehension('dict', inside(node));
    case 'UnaryExpression':
      return { kind: 'unary', operator: children[0].text, operand: child(1) };
    case 'BinaryExpression':
      return { kind: 'binary', operator: children[1].text, left: child(0), right: child(2) };
    case 'ConditionalExpression':
      return { kind: 'conditional', test: child(2), yes: child(0), no: child(4) };
    case 'LambdaExpression':
      return { kind: 'lambda', parameters: readParameters(children[1].children), body: child(3) };
    case 'CallExpression':
      return readCall(children[0], readArguments(children[1]));
    case 'MemberExpression':
      return children[1].type === 'Subscript'
        ? { kind: 'subscript', owner: child(0), index: readIndex(inside(children[1])) }
        : { kind: 'attribute', owner: child(0), name: readName({ ...children[2], type: 'VariableName' }).id };
    case 'NamedExpression':
      return { kind: 'walrus', target: readName(children[0]), value: child(2) };
    case 'YieldExpression':
      return readYield(children);
    case 'AwaitExpression':
      return { kind: 'unportable', reason: 'Asynchronous code' };
    default:
      throw invalid(node);
  }
}
