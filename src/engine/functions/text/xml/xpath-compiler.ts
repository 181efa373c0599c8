/** Compiles an XPath 1.0 expression to a function. */
import { NotSupportedError, SparkRuntimeException } from '../../../../core/errors.js';
import { descendantsOf, type XmlNode } from './document.js';
import { asBoolean, asNumber, FUNCTIONS, OPERATORS, type Evaluator, type XPathValue } from './xpath-values.js';

const TOKEN = /"[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|\.\.|::|\/\/|[!<>]=|[A-Za-z_\xc0-\uffff][\w.\xc0-\uffff-]*|\S/g;
const NAME = /^[A-Za-z_\xc0-\uffff]/;
const NODE_KINDS = ['node', 'text', 'comment', 'processing-instruction'];

type Step = (node: XmlNode) => readonly XmlNode[];

function ancestorsOf(node: XmlNode): XmlNode[] {
  const found: XmlNode[] = [];
  for (let { parent } = node; parent; parent = parent.parent) found.push(parent);
  return found;
}

function siblingsOf(node: XmlNode, direction: 1 | -1): XmlNode[] {
  const siblings = node.kind === 'attribute' ? [] : (node.parent?.children ?? []);
  return siblings.filter((other) => (other.position - node.position) * direction > 0);
}

/** Each lists its nodes from the nearest, which is how a predicate counts them. */
const AXES: Readonly<Record<string, Step>> = {
  self: (node) => [node],
  child: (node) => node.children,
  attribute: (node) => node.attributes,
  parent: (node) => (node.parent ? [node.parent] : []),
  descendant: descendantsOf,
  'descendant-or-self': (node) => [node, ...descendantsOf(node)],
  ancestor: ancestorsOf,
  'ancestor-or-self': (node) => [node, ...ancestorsOf(node)],
  'following-sibling': (node) => siblingsOf(node, 1),
  'preceding-sibling': (node) => siblingsOf(node, -1).reverse(),
};

function inDocumentOrder(nodes: readonly XmlNode[]): XmlNode[] {
  return [...new Set(nodes)].sort((left, right) => left.position - right.position);
}

/** A predicate that gives a number keeps the node at that position. */
function filtered(nodes: readonly XmlNode[], predicate: Evaluator): readonly XmlNode[] {
  return nodes.filter((node, at) => {
    const value = predicate({ node, position: at + 1, size: nodes.length });
    return typeof value === 'number' ? value === at + 1 : asBoolean(value);
  });
}

export function asNodes(value: XPathValue): readonly XmlNode[] {
  if (typeof value === 'object') return value;
  throw new SparkRuntimeException(null, `An XPath gives the ${typeof value} ${value} where nodes are needed.`);
}

class Compiler {
  private readonly tokens: string[];

  constructor(private readonly path: string) {
    this.tokens = path.match(TOKEN) ?? [];
  }

  compile(): Evaluator {
    const evaluator = this.binary();
    if (this.tokens.length > 0) throw this.invalid();
    return evaluator;
  }

  private invalid(): Error {
    if (this.tokens[0] === ':') return new NotSupportedError(`A namespace prefix in the XPath '${this.path}'`);
    return new SparkRuntimeException(null, `The XPath '${this.path}' is invalid at ${this.tokens[0] ?? 'its end'}.`);
  }

  private take(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() === token;
  }

  private closedBy<Result>(token: string, result: Result): Result {
    if (this.take(token)) return result;
    throw this.invalid();
  }

  private binary(level = 0): Evaluator {
    if (level === OPERATORS.length) return this.unary();
    let result = this.binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], this.tokens[0])) {
      const [left, operation, right] = [
        result,
        OPERATORS[level][this.tokens.shift() as string],
        this.binary(level + 1),
      ];
      result = (focus) => operation(left(focus), right(focus));
    }
    return result;
  }

  private unary(): Evaluator {
    if (this.take('-')) {
      const operand = this.unary();
      return (focus) => -asNumber(operand(focus));
    }
    const paths = [this.pathExpression()];
    while (this.take('|')) paths.push(this.pathExpression());
    return paths.length === 1 ? paths[0] : (focus) => inDocumentOrder(paths.flatMap((path) => asNodes(path(focus))));
  }

  private pathExpression(): Evaluator {
    const isAbsolute = this.tokens[0] === '/' || this.tokens[0] === '//';
    const root: Evaluator = ({ node }) => [ancestorsOf(node).at(-1) ?? node];
    if (this.tokens[0] === '/' && !/^[\w.@*\xc0-\uffff]/.test(this.tokens[1] ?? '')) return this.closedBy('/', root);
    const primary = isAbsolute ? root : this.primary();
    const predicates = primary ? this.predicates() : [];
    const steps = primary ? [] : [this.step()];
    while (this.tokens[0] === '/' || this.tokens[0] === '//') {
      if (this.tokens.shift() === '//') steps.push(AXES['descendant-or-self']);
      steps.push(this.step());
    }
    if (primary && predicates.length + steps.length === 0) return primary;
    return (focus) => {
      const start = predicates.reduce(filtered, primary ? asNodes(primary(focus)) : [focus.node]);
      return steps.reduce((nodes, step) => inDocumentOrder(nodes.flatMap(step)), start);
    };
  }

  private primary(): Evaluator | undefined {
    const [first = '', second] = this.tokens;
    if (this.take('(')) return this.closedBy(')', this.binary());
    if (/^(?:["'][^]|\.?\d)/.test(first))
      return this.closedBy(first, () => (/^["']/.test(first) ? first.slice(1, -1) : Number(first)));
    return second === '(' && NAME.test(first) && !NODE_KINDS.includes(first) ? this.call() : undefined;
  }

  private call(): Evaluator {
    const [name] = this.tokens.splice(0, 2);
    if (!Object.hasOwn(FUNCTIONS, name)) throw new NotSupportedError(`The XPath function ${name}()`);
    const args = this.tokens[0] === ')' ? [] : [this.binary()];
    while (this.take(',')) args.push(this.binary());
    return this.closedBy<Evaluator>(')', (focus) => {
      const values = args.map((argument) => argument(focus));
      if (!FUNCTIONS[name].parameters.test(values.map((value) => (typeof value === 'object' ? 's' : 'v')).join(''))) {
        throw new SparkRuntimeException(null, `In the XPath '${this.path}', ${name}() has the wrong arguments.`);
      }
      return FUNCTIONS[name].apply(values.length > 0 ? values : [[focus.node]], focus);
    });
  }

  private axis(): string {
    if (this.take('@')) return 'attribute';
    return this.tokens[1] === '::' ? this.tokens.splice(0, 2)[0] : 'child';
  }

  private step(): Step {
    if (this.take('.')) return AXES.self;
    if (this.take('..')) return AXES.parent;
    const axis = this.axis();
    if (!Object.hasOwn(AXES, axis)) throw new NotSupportedError(`The XPath axis ${axis}`);
    const passes = this.nodeTest(axis === 'attribute' ? 'attribute' : 'element');
    const predicates = this.predicates();
    return (node) => predicates.reduce<readonly XmlNode[]>(filtered, AXES[axis](node).filter(passes));
  }

  /** Like Java's, a name matches whatever prefix the document gives it. */
  private nodeTest(kind: XmlNode['kind']): (node: XmlNode) => boolean {
    const [name = ''] = this.tokens;
    if (name !== '*' && !NAME.test(name)) throw this.invalid();
    this.tokens.shift();
    if (this.take('(')) return this.closedBy(')', (node: XmlNode) => name === 'node' || node.kind === name);
    return (node) => node.kind === kind && (name === '*' || node.name.replace(/^[^:]*:/, '') === name);
  }

  private predicates(): Evaluator[] {
    const predicates: Evaluator[] = [];
    while (this.take('[')) predicates.push(this.closedBy(']', this.binary()));
    return predicates;
  }
}

export function compileXPath(path: string): Evaluator {
  return new Compiler(path).compile();
}
