import type { DataType } from '../../core/data-type.js';
import { widestType } from '../casts/wider-type.js';
import type { Node } from '../expressions/node.js';
import type { Settings } from '../settings.js';

/** The type of a column made of these values. Unlike an operator, VALUES and UNPIVOT never convert text. */
export function commonTypeWithoutText(nodes: readonly Node[], settings: Settings): DataType | undefined {
  const types = nodes.map((node) => node.type);
  const kinds = new Set(types.map((type) => type.kind));
  kinds.delete('void');
  return kinds.has('string') && kinds.size > 1 ? undefined : widestType(types, settings.ansi);
}
