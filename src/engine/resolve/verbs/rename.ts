import type { Rename } from '../../../plan/verb-relation.js';
import { named, reference, type Node } from '../../expressions/node.js';
import { nameKey } from '../../expressions/settings.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import type { Context } from '../names/context.js';

/** The renames apply one after another, so a later one sees the names that an earlier one gave. */
export function resolveRename({ input: relation, renames }: Rename, { resolve, settings }: Context): Operator {
  const input = resolve(relation);
  const finalNames = new Map<string, string>();
  for (const [from, to] of renames.toReversed()) {
    finalNames.set(nameKey(from, settings), finalNames.get(nameKey(to, settings)) ?? to);
  }
  const columns = input.output.map((column): Node => {
    const name = finalNames.get(nameKey(column.name, settings));
    return name === undefined ? reference(column) : named(reference(column), name);
  });
  return new Project(input, columns);
}
