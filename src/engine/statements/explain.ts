/** The embedded engine's own plan, as a tree with the last step on top. */
import { IllegalArgumentException } from '../../core/errors.js';
import { Cached, type RowCache } from '../operators/cached.js';
import { Operator, Source, wholeOf } from '../operators/operator.js';
import { Relabel } from '../operators/relabel.js';
import { subqueriesOf, type Subquery } from '../operators/subquery.js';
import type { Optimizer } from '../optimize/optimizer.js';

const MODES = ['simple', 'extended', 'codegen', 'cost', 'formatted'];

/** One line of the tree: an operator, or the heading of a subquery's plan. */
type Item = Operator | Subquery;

function childrenOf(item: Item): readonly Item[] {
  if (!(item instanceof Operator)) return [item.plan];
  if (item instanceof Cached) return item.cache.rows ? [] : [item.planned(wholeOf(item))];
  return [...subqueriesOf(item), ...item.inputs];
}

/** Each item's children, and the items that are the child of more than one. */
function survey(root: Item): { children: Map<Item, readonly Item[]>; reused: Set<Item> } {
  const children = new Map([[root, childrenOf(root)]]);
  const reused = new Set<Item>();
  const cacheReaders = new Map<RowCache, Item>();
  for (const [item, found] of children) {
    // Each reader of a cache has planned its source anew.
    const own = found.map((child) => (child instanceof Cached ? (cacheReaders.get(child.cache) ?? child) : child));
    children.set(item, own);
    for (const child of own) {
      if (child instanceof Cached) cacheReaders.set(child.cache, child);
      if (children.has(child)) reused.add(child);
      else children.set(child, childrenOf(child));
    }
  }
  return { children, reused };
}

/** A part with several readers is written out where it first occurs, under a number. */
function treeText(root: Operator): string {
  const tree = survey(root);
  const numbers = new Map<Item, number>();
  const lines: string[] = [];
  const pending: { item: Item; branch: string; indent: string }[] = [{ item: root, branch: '', indent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { item, branch, indent } = next;
    if (numbers.has(item)) {
      lines.push(`${branch}Reuse of #${numbers.get(item)}`);
      continue;
    }
    const children = tree.children.get(item) ?? [];
    // A source is simply repeated, under whatever name.
    const isReused =
      tree.reused.has(item) && children.length > 0 && !(item instanceof Relabel && item.input instanceof Source);
    if (isReused) numbers.set(item, numbers.size + 1);
    const text = item instanceof Operator ? item.describe() : `Subquery ${item.form}`;
    lines.push(`${branch}${text}${isReused ? ` #${numbers.size}` : ''}`);
    for (const [fromLast, child] of children.toReversed().entries()) {
      const [fork, trunk] = fromLast === 0 ? ['+- ', '   '] : [':- ', ':  '];
      pending.push({ item: child, branch: indent + fork, indent: indent + trunk });
    }
  }
  return lines.join('\n');
}

/** As in Spark, `extended` shows the plan before the rules too. The other modes give the same tree. */
export function explainOperator(root: Operator, mode: string, optimizer: Optimizer): string {
  if (!MODES.includes(mode.toLowerCase())) {
    throw new IllegalArgumentException(null, `The mode of explain is one of ${MODES.join(', ')}, not '${mode}'.`);
  }
  const after = `== Physical Plan ==\n${treeText(optimizer.optimize(root, wholeOf(root)))}\n`;
  return mode.toLowerCase() === 'extended' ? `== Analyzed Logical Plan ==\n${treeText(root)}\n\n${after}` : after;
}
