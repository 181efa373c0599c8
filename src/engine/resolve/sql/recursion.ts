/** WITH RECURSIVE. */
import { asNullable } from '../../../core/data-type.js';
import { AnalysisException, SparkException } from '../../../core/errors.js';
import { sameType, sqlTypeName } from '../../../core/type-names.js';
import type { Recursive } from '../../../plan/query-relation.js';
import type { Context } from '../names/context.js';
import { coerce } from '../../functions/casts/cast.js';
import { widestType } from '../../functions/casts/wider-type.js';
import { Batch } from '../../expressions/batch.js';
import { named, newAttribute, reference } from '../../expressions/node.js';
import { collectBatch, idsOf, Operator, type Demand } from '../../operators/operator.js';
import { Project, Relabel } from '../../operators/project.js';

/** Spark's defaults. */
const MAX_ROUNDS = 100;
const MAX_ROWS = 1_000_000;

export function resolveRecursive(relation: Recursive, context: Context): Operator {
  const { settings } = context;
  const anchor = context.resolve(relation.anchor);
  const output = anchor.output.map(({ name, type }) => newAttribute({ name, type: asNullable(type), nullable: true }));
  const previous = new PreviousRound(output);
  const step = context.nested(context.correlation, new Map([[relation.previous, previous]])).resolve(relation.step);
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

class PreviousRound extends Operator {
  rows = new Batch(0);

  batches(demand: Demand): Iterable<Batch> {
    return [this.rows.only(demand.columns)];
  }
}

class Recursion extends Operator {
  constructor(
    private readonly anchor: Operator,
    private readonly step: Operator,
    private readonly previous: PreviousRound,
    private readonly limits: { readonly maxRounds: number; readonly maxRows: number },
  ) {
    super(previous.output);
  }

  override get inputs(): readonly Operator[] {
    return [this.anchor, this.step];
  }

  *batches(demand: Demand): Iterable<Batch> {
    const { maxRounds, maxRows } = this.limits;
    let total = 0;
    for (let round = 1; ; round++) {
      const rows = collectBatch(round === 1 ? this.anchor : this.step, idsOf(this.output), 'a recursive query');
      yield rows.only(demand.columns);
      total += rows.length;
      if (rows.length === 0 || total >= demand.rows) return;
      if (maxRounds >= 0 && round > maxRounds) throw endless('LEVEL', `${maxRounds} rounds`);
      if (maxRows >= 0 && total > maxRows) throw endless('ROW', `${maxRows} rows`);
      this.previous.rows = rows;
    }
  }
}

function endless(limit: 'LEVEL' | 'ROW', amount: string): SparkException {
  const key = `spark.sql.cteRecursion${limit === 'ROW' ? 'Row' : 'Level'}Limit`;
  return new SparkException(
    `RECURSION_${limit}_LIMIT_EXCEEDED`,
    `The recursion went past ${amount}. ${key} sets the limit.`,
  );
}
