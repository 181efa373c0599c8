/** What a file gives to the files that import it. Its port is the same whichever those are. */
import type { Export, Offer } from '../analysis/links.js';
import { listType, UNKNOWN, type Type } from '../analysis/types.js';
import type { Variable } from '../analysis/variables.js';
import type { Block } from '../syntax/ast.js';
import type { Context } from './context.js';

/** Readies a variable for uses that cannot be seen from here, and gives the type that they may rely on. */
function exportedType({ inference }: Context, variable: Variable): Type {
  const type = inference.typeOf(variable);
  if (type.kind === 'function') {
    inference.learn('escapes', type.node);
    if (type.node.parameters.length > 0) inference.learn('boundAtRunTime', type.node);
    return UNKNOWN;
  }
  if (['bool', 'int', 'str', 'list'].includes(type.kind)) inference.learn('needsAnnotation', variable);
  if (type.kind === 'list') return inference.observe(variable, listType(UNKNOWN));
  return type.kind === 'float' || type.kind === 'floats' ? inference.observe(variable, UNKNOWN) : type;
}

/** The names that `__all__ = [...]` and `__all__ += [...]` list. */
function listedNames(body: Block): string[] | undefined {
  let names: string[] | undefined;
  for (const node of body) {
    if (node.kind !== 'assign' && node.kind !== 'update') continue;
    const [target, earlier] = node.kind === 'assign' ? [node.targets[0], []] : [node.target, names];
    if (target.kind !== 'name' || target.id !== '__all__') continue;
    const items = node.value.kind === 'list' || node.value.kind === 'tuple' ? node.value.items : undefined;
    const added = items?.flatMap((item) => (item.kind === 'constant' ? String(item.value) : []));
    names = earlier && added && [...earlier, ...added];
  }
  return names;
}

export function offerOf(context: Context): Offer {
  const { exported, libraries } = context.names;
  const exports = exported.map(({ variable }): [string, Export] => [
    variable.id,
    { type: exportedType(context, variable), isReassigned: variable.isReassigned || !variable.declaration },
  ]);
  const all = listedNames(context.outermost);
  const publicNames = exported.flatMap(({ variable: { id }, isSet }) => (isSet && !id.startsWith('_') ? id : []));
  return {
    exports: new Map(exports),
    libraries,
    starNames: all ?? publicNames,
    hasAll: all !== undefined,
    inference: context.inference,
  };
}
