/** Questions about, and rewrites of, the expression inside a column. */
import { Column } from '../../sql/column.js';

type Tree = Column['_expression'];

function partsOf(tree: Tree): readonly Tree[] {
  if ('args' in tree) return tree.args;
  if (tree.kind === 'extract') return [tree.child, tree.key];
  return 'child' in tree ? [tree.child] : [];
}

const sizes = new WeakMap<Tree, number>();

function sizeOf(tree: Tree): number {
  const size = sizes.get(tree) ?? partsOf(tree).reduce((total, part) => total + sizeOf(part), 1);
  sizes.set(tree, size);
  return size;
}

/** How many nodes the expression has when written out, counting a shared part each time that it occurs. */
export function expressionSize(column: Column): number {
  return sizeOf(column._expression);
}

/** The name of a column that is a plain reference. */
export function referencedName({ _expression: tree }: Column): string | undefined {
  return tree.kind === 'column' ? tree.path[0] : undefined;
}

/** Whether each row's value follows from that row's own values in the named columns. */
export function dependsOnlyOn(column: Column, names: ReadonlySet<string>): boolean {
  const pending = new Set([column._expression]);
  for (const tree of pending) {
    if (
      tree.kind === 'column'
        ? !names.has(tree.path[0])
        : !['literal', 'call', 'cast', 'alias', 'extract'].includes(tree.kind)
    )
      return false;
    // Such as `monotonically_increasing_id()`.
    if (tree.kind === 'call' && (tree.args.length === 0 || tree.name.startsWith('rand'))) return false;
    for (const part of partsOf(tree)) pending.add(part);
  }
  return true;
}

/** The column with each call that `replace` answers for replaced. It does not look inside those. */
export function withCalls(column: Column, replace: (call: Tree & { kind: 'call' }) => Column | undefined): Column {
  const visit = (tree: Tree): Tree => {
    if (tree.kind === 'call') return replace(tree)?._expression ?? { ...tree, args: tree.args.map(visit) };
    return tree.kind === 'cast' || tree.kind === 'extract' ? { ...tree, child: visit(tree.child) } : tree;
  };
  return new Column(visit(column._expression));
}
