import type { Column } from '../../sql/column.js';

interface Tree {
  readonly args?: readonly Tree[];
  readonly child?: Tree;
}

const sizes = new WeakMap<Tree, number>();

function sizeOf(tree: Tree): number {
  const size =
    sizes.get(tree) ?? (tree.args ?? (tree.child ? [tree.child] : [])).reduce((total, part) => total + sizeOf(part), 1);
  sizes.set(tree, size);
  return size;
}

/** How many nodes the expression has when written out, counting a shared part each time that it occurs. */
export function expressionSize(column: Column): number {
  return sizeOf(column._expression as Tree);
}
