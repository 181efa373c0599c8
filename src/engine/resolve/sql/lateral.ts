/** LATERAL VIEW and lateral joins: rows that are made from each row of the input. */
import { AnalysisException } from '../../../core/errors.js';
import { concatVectors } from '../../../core/concat-vectors.js';
import type { LateralJoin, LateralView } from '../../../plan/query-relation.js';
import { binderFor, checkCondition } from '../relations/basic-relations.js';
import type { Context } from '../names/context.js';
import { evaluate } from '../../expressions/evaluate.js';
import { addReferences } from '../../expressions/tree.js';
import { checkRowCount } from '../../expressions/limits.js';
import { Generate } from '../../operators/generate.js';
import { Stage, type Demand, type Operator, type Step } from '../../operators/operator.js';
import { Correlation, firstRowsOf } from '../names/correlation.js';
import { planWhere } from './where.js';

export function resolveLateralView(
  { input: relation, generator, outer, alias }: LateralView,
  context: Context,
): Operator {
  const input = context.resolve(relation);
  const node = binderFor(input, context).bind(generator);
  if (node.kind === 'generator') return new Generate(input, { ...node, outer: outer || node.outer }, alias);
  throw new AnalysisException(
    'UNSUPPORTED_GENERATOR.NOT_GENERATOR',
    `LATERAL VIEW needs a generator, not "${node.sql}".`,
  );
}

export function resolveLateralJoin(join: LateralJoin, context: Context): Operator {
  const input = context.resolve(join.input);
  const correlation = new Correlation(binderFor(input, context));
  const inner = context.nested(correlation);
  const right = inner.resolve(join.right);
  const untouched = correlation.sources.length === 0 ? correlation : undefined;
  const condition = join.condition && checkCondition(binderFor(right, inner).bind(join.condition));
  const matching = condition ? planWhere(right, condition, untouched) : right;
  return new Lateral(input, matching, correlation, join.keepsUnmatched);
}

class Lateral extends Stage {
  constructor(
    input: Operator,
    private readonly right: Operator,
    private readonly correlation: Correlation,
    private readonly keepsUnmatched: boolean,
  ) {
    const added = right.output.map((column) => ({ ...column, nullable: column.nullable || keepsUnmatched }));
    super(input, [...input.output, ...added]);
  }

  protected step(demand: Demand): Step {
    const { right, correlation } = this;
    const wanted = right.output.filter(({ id }) => demand.columns.has(id));
    return {
      input: { columns: addReferences(correlation.sources, new Set(demand.columns)), rows: Infinity },
      process: (batch) => {
        const sources = correlation.sources.map((source) => evaluate(source, batch));
        const rowsFor = correlation.forEachRow(sources, batch, () => firstRowsOf(right, Infinity, demand.columns));
        const parts = Array.from({ length: batch.length }, (_, row) => {
          const part = rowsFor(row);
          return part.length === 0 && this.keepsUnmatched ? part.take(Int32Array.of(-1)) : part;
        });
        const total = parts.reduce((count, part) => count + part.length, 0);
        checkRowCount(total, 'a lateral join');
        const leftRows = new Int32Array(total);
        let filled = 0;
        parts.forEach((part, row) => leftRows.fill(row, filled, (filled += part.length)));
        const columns = wanted.map(({ id, type }) => {
          const vectors = parts.map((part) => part.column(id));
          return [id, concatVectors(type, vectors)] as const;
        });
        return batch.only(demand.columns).take(leftRows).withColumns(columns);
      },
    };
  }
}
