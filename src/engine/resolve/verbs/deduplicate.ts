import { holdsMap } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import type { Deduplicate as DeduplicateRelation } from '../../../plan/relation.js';
import type { Attribute } from '../../expressions/node.js';
import { Deduplicate } from '../../operators/grouping/deduplicate.js';
import type { Operator } from '../../operators/operator.js';
import type { Context } from '../names/context.js';
import { scopeOf } from '../names/scope.js';

export function checkComparable(columns: readonly Attribute[]): void {
  const column = columns.find(({ type }) => holdsMap(type));
  if (!column) return;
  throw new AnalysisException(
    'UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE',
    `Rows cannot be compared by \`${column.name}\`, which holds a map.`,
  );
}

export function resolveDeduplicate(relation: DeduplicateRelation, context: Context): Operator {
  const input = context.resolve(relation.input);
  const keys = relation.columns?.flatMap((name) => columnsNamed(input, name, context));
  checkComparable(keys ?? input.output);
  return new Deduplicate(input, keys);
}

/** Every column of exactly that name: dots and backticks mean nothing here. There must be one. */
function columnsNamed(input: Operator, name: string, { settings }: Context): readonly Attribute[] {
  const columns = scopeOf(input).named(name, settings);
  if (columns.length > 0) return columns;
  const names = input.output.map((column) => column.name).join(', ');
  throw new AnalysisException('UNRESOLVED_COLUMN_AMONG_FIELD_NAMES', `There is no column "${name}" among (${names}).`);
}
