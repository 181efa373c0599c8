import { AnalysisException } from '../../../core/errors.js';
import { attributeFor, columnName, named, type Node } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { updateField } from '../../functions/collections/update-field.js';
import { Scope } from '../names/scope.js';

/** `* EXCEPT (a, s.field)`: the columns without these, and the structs without these fields. */
export function withoutExcepted(
  columns: readonly Node[],
  except: readonly (readonly string[])[],
  settings: Settings,
): Node[] {
  const attributes = columns.map((node) => (node.kind === 'attribute' ? node.attribute : attributeFor(node)));
  const scope = new Scope(attributes);
  const matches = except.map((path) => scope.require(path, settings));
  return columns.flatMap((column, position) => {
    const paths = matches.filter(({ attribute }) => attribute === attributes[position]).map(({ fields }) => fields);
    if (paths.length === 0) return column;
    if (paths.every((path) => path.length > 0)) {
      const trimmed = paths.reduce((node, path) => updateField(node, path.join('.'), undefined, settings), column);
      return named(trimmed, columnName(column));
    }
    if (paths.length === 1) return [];
    throw new AnalysisException('EXCEPT_OVERLAPPING_COLUMNS', `EXCEPT names \`${columnName(column)}\` more than once.`);
  });
}
