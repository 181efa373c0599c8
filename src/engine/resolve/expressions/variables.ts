import type { Path } from '../../../parser/statements/clauses.js';
import { variableKey } from '../../catalog/routines.js';
import { literalNode } from '../../expressions/literal.js';
import type { Node } from '../../expressions/node.js';
import type { Context } from '../names/context.js';

/** The value that the variable has now. */
export function variableNamed(path: Path, { catalog, settings }: Context): Node | undefined {
  const variable = catalog.variables.get(variableKey(path));
  if (!variable) return undefined;
  const node = literalNode(variable.type, variable.value, settings.zone);
  return { ...node, name: path.at(-1), sql: `variablereference(system.session.${variableKey(path)}=${node.sql})` };
}
