/** A select list may use the aliases to its left: `SELECT v + 1 AS a, a * 2`. */
import { AnalysisException } from '../../../core/errors.js';
import { evaluate } from '../../expressions/evaluate.js';
import { columnName, standIn, type Node } from '../../expressions/node.js';
import { sameName, type Settings } from '../../expressions/settings.js';
import { containing, hasWindow, rewrite } from '../../expressions/tree.js';
import { Append } from '../../operators/append.js';
import type { Operator } from '../../operators/operator.js';

const CALL = 'lateral alias';

export function isAliasReference(node: Node): boolean {
  return node.call === CALL;
}

export const hasAliasReference = containing(isAliasReference);

/** A use of the column of that name among `aliases`, which is its only child. */
export function aliasReference(aliases: readonly Node[], name: string, settings: Settings): Node | undefined {
  const found = aliases.filter((node) => node.aliased && sameName(columnName(node), name, settings));
  if (found.length > 1) {
    throw new AnalysisException('AMBIGUOUS_LATERAL_COLUMN_ALIAS', `${found.length} aliases are named \`${name}\`.`);
  }
  if (found.length === 0 || found[0].kind === 'generator') return undefined;
  const [{ type, nullable }] = found;
  return {
    kind: 'compute',
    type,
    nullable,
    name,
    sql: `lateralAliasReference(${name})`,
    call: CALL,
    children: found,
    compute: ([child], batch) => evaluate(child, batch),
  };
}

const holdsAliasIn = (kind: Node['kind']): ((node: Node) => boolean) =>
  containing((node) => node.kind === kind && node.children.some(hasAliasReference));
const [aggregatesAlias, windowsAlias] = [holdsAliasIn('aggregate'), holdsAliasIn('window')];

export function checkAliasUse(column: Node): void {
  if (!hasAliasReference(column) || !(aggregatesAlias(column) || windowsAlias(column))) return;
  throw new AnalysisException(
    `UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_${aggregatesAlias(column) ? 'AGGREGATE_FUNC' : 'WINDOW'}`,
    `"${column.sql}" uses an alias of the same select list inside an aggregate or a window. Select that first.`,
  );
}

/** Computes the columns that others use by alias beneath the rest, so that each is computed once. */
export function hoistAliases(input: Operator, columns: readonly Node[]): [input: Operator, columns: readonly Node[]] {
  if (!columns.some(hasAliasReference)) return [input, columns];
  // Planning may have copied a column and its uses apart, so they are matched by name.
  const unseen = usedAliases(columns);
  const hoisted = new Map<string, Node>();
  const readingHoisted = (root: Node): Node =>
    rewrite(root, (node) => (isAliasReference(node) ? { ...node, children: node.children.map(hoist) } : undefined));
  const hoist = (column: Node): Node => {
    const name = columnName(column);
    if (!hoisted.has(name)) {
      const node = readingHoisted(column);
      if (!hasWindow(node)) input = new Append(input, [node]);
      hoisted.set(name, hasWindow(node) ? node : standIn(node, input.output[input.output.length - 1]));
    }
    return hoisted.get(name) as Node;
  };
  const rewritten = columns.map((column) =>
    column.aliased && unseen.delete(columnName(column)) ? hoist(column) : readingHoisted(column),
  );
  return [input, rewritten];
}

function usedAliases(columns: readonly Node[]): Set<string> {
  const used = new Set<string>();
  const pending = new Set(columns);
  for (const node of pending) {
    if (isAliasReference(node)) used.add(columnName(node.children[0]));
    for (const child of node.children) pending.add(child);
  }
  return used;
}
