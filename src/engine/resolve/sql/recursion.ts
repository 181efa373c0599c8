/** WITH RECURSIVE. */
import { asNullable } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import { sameType, sqlTypeName } from '../../../core/type-names.js';
import type { Recursive } from '../../../plan/query-relation.js';
import { named, newAttribute, reference } from '../../expressions/node.js';
import { coerce } from '../../functions/casts/cast.js';
import { widestType } from '../../functions/casts/wider-type.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { PreviousRound, Recursion } from '../../operators/recursion.js';
import { Relabel } from '../../operators/relabel.js';
import type { Context } from '../names/context.js';

/** Spark's defaults. */
const MAX_ROUNDS = 100;
const MAX_ROWS = 1_000_000;

export function resolveRecursive(relation: Recursive, context: Context): Operator {
  const { settings } = context;
  const anchor = context.resolve(relation.anchor);
  const output = anchor.output.map(({ name, type }) => newAttribute({ name, type: asNullable(type), nullable: true }));
  const previous = new PreviousRound(output);
  const step = context.nested(context.outerQuery, new Map([[relation.previous, previous]])).resolve(relation.step);
  if (step.output.length !== output.length) {
    throw new AnalysisException('NUM_COLUMNS_MISMATCH', 'Both sides of UNION ALL must have as many columns.');
  }
  const converted = step.output.map((column, position) => {
    const { type, name } = output[position];
    const widest = widestType([type, column.type], settings.ansi);
    if (widest && sameType(widest, type)) return named(coerce(reference(column), type, settings), name);
    const problem = `\`${name}\` starts as ${sqlTypeName(type)}, which cannot hold ${sqlTypeName(column.type)}.`;
    throw new AnalysisException('CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE', problem);
  });
  const maxRounds = relation.maxRounds ?? Number(settings.get('spark.sql.cteRecursionLevelLimit') ?? MAX_ROUNDS);
  const maxRows = Number(settings.get('spark.sql.cteRecursionRowLimit') ?? MAX_ROWS);
  const rounds = [anchor, new Project(step, converted)].map((part) => new Relabel(part, output));
  return new Recursion(rounds[0], rounds[1], previous, { maxRounds, maxRows });
}
