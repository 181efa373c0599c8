import { STRING, structType, type Field } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { parseColumnPath } from '../../../plan/column-path.js';
import { literalNode } from '../../expressions/literal.js';
import { mismatch, unexpectedInput } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import { sameName, type Settings } from '../../expressions/settings.js';
import type { Items } from './arguments.js';
import { extract } from '../basic/extraction.js';

const NEW_VALUE = -1;
const UPDATE = 'update_fields(';

/** Spark lists a chain of updates in one call. */
function updateText(struct: Node, value: Node | undefined): string {
  const update = value ? `WithField(${value.sql})` : 'dropfield()';
  const isChained = struct.call === 'update_fields' && !struct.aliased;
  return `${isChained ? struct.sql.slice(0, -1) : UPDATE + struct.sql}, ${update})`;
}

function updateOwnField(struct: Node, name: string, value: Node | undefined, settings: Settings): Node {
  const sql = updateText(struct, value);
  if (struct.type.kind !== 'struct') throw unexpectedInput(sql, struct, 'a struct');
  const old = struct.type.fields;
  const places = old.map((field, position) => (sameName(field.name, name, settings) ? NEW_VALUE : position));
  if (!places.includes(NEW_VALUE)) places.push(NEW_VALUE);
  const sources = value ? places : places.filter((source) => source !== NEW_VALUE);
  if (sources.length === 0) throw mismatch('CANNOT_DROP_ALL_FIELDS', sql, 'a struct must keep a field');
  const fields = sources.map((source): Field =>
    value && source === NEW_VALUE ? { name, type: value.type, nullable: value.nullable } : old[source],
  );
  const node = nullAwareNode({
    type: structType(fields),
    sql,
    children: value ? [struct, value] : [struct],
    nullable: struct.nullable,
    compute: (items: Items | null, item: Datum) =>
      items && sources.map((source) => (source === NEW_VALUE ? item : items[source])),
  });
  return { ...node, call: 'update_fields', variant: sources.join() };
}

function updatePath(
  struct: Node,
  [name, ...rest]: readonly string[],
  value: Node | undefined,
  settings: Settings,
): Node {
  if (rest.length === 0) return updateOwnField(struct, name, value, settings);
  const inner = updatePath(extract(struct, literalNode(STRING, name), settings), rest, value, settings);
  return updateOwnField(struct, name, inner, settings);
}

/** `withField`, or `dropFields` if there is no value. A dot in the path reaches into a nested struct. */
export function updateField(struct: Node, path: string, value: Node | undefined, settings: Settings): Node {
  return updatePath(struct, parseColumnPath(path), value, settings);
}
