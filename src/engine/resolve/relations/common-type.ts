import type { DataType } from '../../../core/data-type.js';
import { widestType } from '../../functions/casts/wider-type.js';
import type { Node } from '../../expressions/node.js';

/** The type of a column made of these values. Unlike an operator, VALUES and UNPIVOT convert no text and ignore ANSI. */
export function commonTypeWithoutText(nodes: readonly Node[]): DataType | undefined {
  const types = nodes.map((node) => node.type);
  const kinds = new Set(types.map((type) => type.kind));
  kinds.delete('void');
  return kinds.has('string') && kinds.size > 1 ? undefined : widestType(types, false);
}
