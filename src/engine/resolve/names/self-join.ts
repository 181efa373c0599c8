/** When a frame is joined with itself, the right side's columns get new ids, and `df.a` could mean either side. */
import { AnalysisException } from '../../../core/errors.js';
import type { Relation } from '../../../plan/relation.js';
import { newAttribute, type Attribute } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import type { Scope } from './scope.js';

interface Original {
  readonly id: number;
  /** The side of the join in which the column was renewed. */
  readonly side: Relation;
}

interface RenewedAttribute extends Attribute {
  readonly originals?: readonly Original[];
}

/** A column of the right side of a join, under a new id because the left side has the old one. */
export function renewed(attribute: RenewedAttribute, side: Relation): RenewedAttribute {
  const originals = [...(attribute.originals ?? []), { id: attribute.id, side }];
  return { ...newAttribute(attribute, attribute.qualifier), database: attribute.database, originals };
}

function isBuiltOn(root: Relation, source: Relation): boolean {
  const pending = new Set([root]);
  for (const relation of pending) {
    if (relation === source) return true;
    if ('input' in relation && relation.input) pending.add(relation.input);
    if ('left' in relation) pending.add(relation.left).add(relation.right);
  }
  return false;
}

/** Refuses a column of the frame `source` if a second copy of that frame also supplies it here. */
export function checkUnambiguous(column: Attribute, source: Relation, scope: Scope, settings: Settings): void {
  if (settings.get('spark.sql.analyzer.failAmbiguousSelfJoin')?.toLowerCase() === 'false') return;
  const isCopy = ({ originals }: RenewedAttribute): boolean =>
    originals?.some(({ id, side }) => id === column.id && isBuiltOn(side, source)) ?? false;
  if (!scope.named(column.name, settings).some(isCopy)) return;
  throw new AnalysisException(
    '_LEGACY_ERROR_TEMP_1182',
    `The column \`${column.name}\` is ambiguous: its DataFrame is on both sides of a join. ` +
      `Name the sides with alias('a') and alias('b'), then write F.col('a.${column.name}').`,
  );
}
