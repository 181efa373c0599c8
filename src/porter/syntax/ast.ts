/** Python's syntax, as far as the porter reads it. */

export type Constant = null | boolean | string;

export interface Name {
  readonly kind: 'name';
  readonly id: string;
}

export interface Argument {
  readonly keyword?: string;
  /** `*items` is a `starred` value; `**entries` sets this. */
  readonly spreadsKeywords?: boolean;
  readonly value: Expression;
}

export interface Parameter {
  readonly name: Name;
  readonly role: 'positional' | 'rest' | 'keyword' | 'keywords';
  readonly fallback?: Expression;
  /** Kept only if it is a name or an attribute, such as `DataFrame`. */
  readonly annotation?: Expression;
}

export interface Replacement {
  readonly value: Expression;
  readonly conversion?: string;
  readonly spec?: readonly TextPart[];
}

export type TextPart = string | Replacement;

export interface Clause {
  readonly target: Expression;
  readonly source: Expression;
  readonly conditions: readonly Expression[];
}

export interface DictEntry {
  /** Absent for `**entries`. */
  readonly key?: Expression;
  readonly value: Expression;
}

export type Expression =
  | Name
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'int'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'bytes'; readonly value: string }
  | { readonly kind: 'template'; readonly parts: readonly TextPart[] }
  | { readonly kind: 'list' | 'tuple' | 'set'; readonly items: readonly Expression[] }
  | { readonly kind: 'dict'; readonly entries: readonly DictEntry[] }
  | {
      readonly kind: 'comprehension';
      readonly builds: 'list' | 'set' | 'dict' | 'generator';
      readonly key?: Expression;
      readonly value: Expression;
      readonly clauses: readonly Clause[];
    }
  | { readonly kind: 'starred'; readonly value: Expression }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'logical'; readonly operator: 'and' | 'or'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'comparison'; readonly operators: readonly string[]; readonly operands: readonly Expression[] }
  | { readonly kind: 'conditional'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'lambda'; readonly parameters: readonly Parameter[]; readonly body: Expression }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Argument[] }
  | { readonly kind: 'attribute'; readonly owner: Expression; readonly name: string }
  | { readonly kind: 'subscript'; readonly owner: Expression; readonly index: Expression }
  | { readonly kind: 'slice'; readonly bounds: readonly (Expression | undefined)[] }
  | { readonly kind: 'walrus'; readonly target: Name; readonly value: Expression }
  | { readonly kind: 'yield'; readonly value?: Expression; readonly delegates: boolean }
  | { readonly kind: 'unportable'; readonly reason: string };

export type Block = readonly Statement[];

export interface Handler {
  readonly classes?: Expression;
  readonly name?: Name;
  readonly body: Block;
}

export interface ImportedName {
  /** Such as `pyspark.sql.functions.col`. */
  readonly path: string;
  /** Absent for `import *`, where `path` is the module. */
  readonly name?: Name;
  /** The module that is loaded, with the dots of a relative import, and the name that `from` takes from it. */
  readonly source: { readonly module: string; readonly member?: string };
}

export type StatementBody =
  | { readonly kind: 'expression'; readonly value: Expression; readonly isSilenced?: boolean }
  | {
      readonly kind: 'assign';
      readonly targets: readonly Expression[];
      readonly value: Expression;
      readonly isAnnotated?: boolean;
    }
  | { readonly kind: 'annotation'; readonly target: Expression }
  | { readonly kind: 'update'; readonly target: Expression; readonly operator: string; readonly value: Expression }
  | { readonly kind: 'delete'; readonly targets: readonly Expression[] }
  | { readonly kind: 'pass' | 'break' | 'continue' }
  | { readonly kind: 'return'; readonly value?: Expression }
  | { readonly kind: 'raise'; readonly error?: Expression; readonly cause?: Expression }
  | { readonly kind: 'assert'; readonly test: Expression; readonly message?: Expression }
  | { readonly kind: 'import'; readonly names: readonly ImportedName[] }
  | { readonly kind: 'global' | 'nonlocal'; readonly ids: readonly string[] }
  | { readonly kind: 'if' | 'while'; readonly test: Expression; readonly body: Block; readonly otherwise: Block }
  | {
      readonly kind: 'for';
      readonly target: Expression;
      readonly source: Expression;
      readonly body: Block;
      readonly otherwise: Block;
    }
  | {
      readonly kind: 'try';
      readonly body: Block;
      readonly handlers: readonly Handler[];
      readonly otherwise: Block;
      readonly cleanup: Block;
    }
  | { readonly kind: 'with'; readonly manager: Expression; readonly target?: Expression; readonly body: Block }
  | {
      readonly kind: 'def';
      readonly name: Name;
      readonly parameters: readonly Parameter[];
      /** The annotation of the result, as it was written. */
      readonly returns?: string;
      readonly decorators: readonly Expression[];
      readonly body: Block;
    }
  | {
      readonly kind: 'class';
      readonly name: Name;
      readonly bases: readonly Expression[];
      readonly decorators: readonly Expression[];
      readonly body: Block;
    };

/** Lines count from 1 within the cell. */
export interface Lines {
  readonly line: number;
  readonly lastLine: number;
}

export type Statement = StatementBody & Lines;

export interface Comment {
  readonly line: number;
  readonly text: string;
}

export interface Module {
  readonly body: Block;
  readonly comments: readonly Comment[];
}

type WithKind<Node, Kind> = Node extends { readonly kind: infer Kinds } ? (Kind extends Kinds ? Node : never) : never;

export type ExpressionOf<Kind extends Expression['kind']> = WithKind<Expression, Kind>;
export type StatementOf<Kind extends Statement['kind']> = WithKind<StatementBody, Kind> & Lines;
export type FunctionNode = StatementOf<'def'> | ExpressionOf<'lambda'>;

/** The expressions and statements directly inside a node, in the order of its fields. */
export function childrenOf(node: object): (Expression | Statement)[] {
  return Object.values(node).flatMap((part: unknown) => {
    if (typeof part !== 'object' || part === null) return [];
    return 'kind' in part ? [part as Expression | Statement] : childrenOf(part);
  });
}

/** The names that assigning to a target binds. */
export function boundNames(target: Expression): Name[] {
  if (target.kind === 'name') return [target];
  if (target.kind === 'starred') return boundNames(target.value);
  return target.kind === 'tuple' || target.kind === 'list' ? target.items.flatMap(boundNames) : [];
}

/** Whether a node below this one passes the test. Nested functions are not searched. */
export function containsNode(node: object, test: (inner: Expression | Statement) => boolean): boolean {
  return childrenOf(node).some(
    (child) => test(child) || (child.kind !== 'def' && child.kind !== 'lambda' && containsNode(child, test)),
  );
}
