import { AnalysisException } from '../../../core/errors.js';
import { sameType, sqlTypeName } from '../../../core/type-names.js';
import type { SetOperation } from '../../../plan/relation.js';
import { named, reference, type Attribute } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { coerce } from '../../functions/casts/cast.js';
import { widerType } from '../../functions/casts/wider-type.js';
import { Deduplicate } from '../../operators/grouping/deduplicate.js';
import { IntersectOrExcept } from '../../operators/intersect-except.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { Union } from '../../operators/union.js';
import type { Context } from '../names/context.js';
import { alignByName } from './align-by-name.js';
import { checkComparable } from './deduplicate.js';

export function resolveSetOperation(relation: SetOperation, context: Context): Operator {
  const { operation, all, byName, allowMissingColumns = false } = relation;
  const { settings } = context;
  const given = [context.resolve(relation.left), context.resolve(relation.right)] as const;
  const sides = byName ? alignByName(...given, allowMissingColumns, settings) : given;
  const common = commonColumns(...sides, operation, settings);
  const [left, right] = sides.map((side) => widened(side, common, settings));
  if (operation !== 'union' || !all) checkComparable(common);
  if (operation !== 'union') return new IntersectOrExcept(left, right, operation, all);
  const output = common.map(({ type, nullable }, position) => ({ ...left.output[position], type, nullable }));
  const union = new Union([left, right], output);
  return all ? union : new Deduplicate(union);
}

/** The left side's columns, with types that also hold the right side's values. */
function commonColumns(left: Operator, right: Operator, operation: string, settings: Settings): Attribute[] {
  if (left.output.length !== right.output.length) {
    throw new AnalysisException(
      'NUM_COLUMNS_MISMATCH',
      `The sides of ${operation} have ${left.output.length} and ${right.output.length} columns.`,
    );
  }
  return left.output.map((column, position) => {
    const other = right.output[position];
    const type = widerType(column.type, other.type, settings.ansi) ?? sameShape(column, other);
    if (type) return { ...column, type, nullable: column.nullable || other.nullable };
    throw new AnalysisException(
      'INCOMPATIBLE_COLUMN_TYPE',
      `Column ${position + 1} of ${operation} is ${sqlTypeName(column.type)} on the left and ${sqlTypeName(other.type)} on the right.`,
    );
  });
}

/** Structs that differ only in the names of their fields go together by position. */
function sameShape({ type }: Attribute, { type: other }: Attribute): Attribute['type'] | undefined {
  const shape = (text: string): string => text.replace(/(?:`(?:[^`]|``)*`|\w+): | NOT NULL/g, '');
  return shape(sqlTypeName(type)) === shape(sqlTypeName(other)) ? type : undefined;
}

function widened(side: Operator, common: readonly Attribute[], settings: Settings): Operator {
  const fits = side.output.map(({ type }, position) => sameType(type, common[position].type));
  if (!fits.includes(false)) return side;
  const columns = side.output.map((column, position) =>
    fits[position] ? reference(column) : named(coerce(reference(column), common[position].type, settings), column.name),
  );
  return new Project(side, columns);
}
