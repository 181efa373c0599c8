/** A `match` statement, rewritten as a chain of `if`s. Patterns for mappings and fields are not read. */
import type { Block, Expression, Lines, Name, StatementBody } from './ast.js';
import { readExpression, readExpressions, readName } from './expressions.js';
import { inside, splitAt, type TreeNode } from './tree.js';

const ALWAYS: Expression = { kind: 'constant', value: true };

/** Each use of a name is a node of its own. */
type Subject = () => Expression;

const name = (id: string): Name => ({ kind: 'name', id });
const integer = (value: number): Expression => ({ kind: 'int', value: BigInt(value) });

function call(id: string, ...values: Expression[]): Expression {
  return { kind: 'call', callee: name(id), args: values.map((value) => ({ value })) };
}

function compared(left: Expression, operator: string, right: Expression): Expression {
  return { kind: 'comparison', operators: [operator], operands: [left, right] };
}

function joined(operator: 'and' | 'or', tests: readonly Expression[]): Expression {
  return tests.reduce((left, right) => ({ kind: 'logical', operator, left, right }));
}

/** Binds a name, and holds whatever the value is. */
function capture(target: TreeNode, value: Expression): Expression {
  if (target.text === '_') return ALWAYS;
  return { kind: 'list', items: [{ kind: 'walrus', target: readName(target), value }] };
}

function sequenceTest(patterns: readonly TreeNode[], subject: Subject): Expression {
  const star = patterns.findIndex((pattern) => pattern.type === 'StarPattern');
  const indexOf = (position: number): Expression => {
    if (star < 0 || position < star) return integer(position);
    const after = position + 1 - patterns.length;
    return position > star
      ? integer(after - 1)
      : { kind: 'slice', bounds: [integer(star), after < 0 ? integer(after) : undefined] };
  };
  return joined('and', [
    call('isinstance', subject(), { kind: 'tuple', items: [name('list'), name('tuple')] }),
    compared(call('len', subject()), star < 0 ? '==' : '>=', integer(patterns.length - (star < 0 ? 0 : 1))),
    ...patterns.map((pattern, i) =>
      patternTest(pattern, () => ({ kind: 'subscript', owner: subject(), index: indexOf(i) })),
    ),
  ]);
}

function commaTest(nodes: readonly TreeNode[], subject: Subject): Expression {
  const patterns = splitAt(nodes, ',').map(([pattern]) => pattern);
  return nodes.length === 1 ? patternTest(patterns[0], subject) : sequenceTest(patterns, subject);
}

function patternTest(pattern: TreeNode, subject: Subject): Expression {
  const { children } = pattern;
  switch (pattern.type) {
    case 'CapturePattern':
      // `str()` reaches here in the disguise of a name.
      if (pattern.text.endsWith('()')) return call('isinstance', subject(), name(pattern.text.slice(0, -2)));
      return capture(children[0], subject());
    case 'StarPattern':
      return patternTest(children[1], () => call('list', subject()));
    case 'AsPattern':
      return joined('and', [patternTest(children[0], subject), capture(children[2], subject())]);
    case 'OrPattern':
      return joined(
        'or',
        splitAt(children, 'LogicOp').map(([choice]) => patternTest(choice, subject)),
      );
    case 'SequencePattern':
      if (pattern.text.startsWith('(')) return commaTest(inside(pattern), subject);
      return sequenceTest(
        inside(pattern).filter((child) => child.type !== ','),
        subject,
      );
    case 'LiteralPattern': {
      const value = readExpression(children[children.length - 1]);
      const operator = /^(?:None|True|False)$/.test(pattern.text) ? 'is' : '==';
      return compared(
        subject(),
        operator,
        children.length > 1 ? { kind: 'unary', operator: '-', operand: value } : value,
      );
    }
    case 'AttributePattern': {
      const read = (owner: Expression, [part]: TreeNode[]): Expression => ({
        kind: 'attribute',
        owner,
        name: part.text,
      });
      return compared(subject(), '==', splitAt(children, '.').slice(1).reduce(read, readName(children[0])));
    }
    default:
      return { kind: 'unportable', reason: 'A match pattern for a mapping or for the fields of a class' };
  }
}

export function readMatch(node: TreeNode, readBlock: (body: TreeNode) => Block): (StatementBody & Lines)[] {
  const id = `subject${node.line}`;
  const subject: Subject = () => name(id);
  const clauses = node.children[node.children.length - 1].children.filter((child) => child.type === 'MatchClause');
  const chain = clauses.reduceRight<Block>((otherwise, { children, line }) => {
    const guard = children.find((child) => child.type === 'Guard');
    const matches = commaTest(children.slice(1, guard ? -2 : -1), subject);
    const test = guard ? joined('and', [matches, readExpression(guard.children[1])]) : matches;
    const body = readBlock(children[children.length - 1]);
    return test === ALWAYS ? body : [{ kind: 'if', test, body, otherwise, line, lastLine: node.lastLine }];
  }, []);
  const value = readExpressions(node.children.slice(1, -1));
  return [{ kind: 'assign', targets: [subject()], value, line: node.line, lastLine: node.line }, ...chain];
}
