import type { Expression } from '../../../plan/expression.js';
import type { Drop } from '../../../plan/verb-relation.js';
import { idsOf, reference, type Attribute } from '../../expressions/node.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import type { Context } from '../names/context.js';
import { scopeOf } from '../names/scope.js';

/** As in Spark, anything that is not one of the columns is passed over. */
export function resolveDrop({ input: relation, names, columns }: Drop, context: Context): Operator {
  const { settings } = context;
  const input = context.resolve(relation);
  const meantBy = (column: Expression): Attribute[] => {
    if (column.kind !== 'column') return [];
    const match = scopeOf(column.source ? context.resolve(column.source) : input).find(column.path, settings);
    return match?.fields.length === 0 ? [match.attribute] : [];
  };
  const dropped = idsOf([
    ...columns.flatMap(meantBy),
    ...names.flatMap((name) => scopeOf(input).named(name, settings)),
  ]);
  const kept = input.output.filter(({ id }) => !dropped.has(id)).map((column) => reference(column));
  return kept.length === input.output.length ? input : new Project(input, kept);
}
