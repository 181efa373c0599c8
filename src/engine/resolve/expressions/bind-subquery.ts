/** Scalar, EXISTS and IN subqueries. */
import { BOOLEAN } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException, SparkException } from '../../../core/errors.js';
import { buildVector } from '../../../core/vector-builder.js';
import type { Expression, Subquery } from '../../../plan/expression.js';
import type { Binder } from './binder.js';
import { descend } from '../names/depth.js';
import { unify } from '../../functions/casts/cast.js';
import { evaluate } from '../../expressions/evaluate.js';
import { mismatch } from '../../expressions/mismatch.js';
import { reference, type Node } from '../../expressions/node.js';
import { callText } from '../../functions/definition.js';
import type { Operator } from '../../operators/operator.js';
import { equalityKey } from '../../kernels/ordering/compare.js';
import type { Settings } from '../../catalog/configuration.js';
import { Correlation, firstRowsOf } from '../names/correlation.js';

/** How one form of subquery turns a run into an answer for each outer row. */
interface Form extends Pick<Node, 'type' | 'nullable' | 'sql'> {
  /** The left side of IN. */
  readonly operands?: readonly Node[];
  run(): (operands: readonly Datum[]) => Datum;
}

let subqueryCount = 0;

/** Spark never gives null for IN: an unknown comparison counts as a match under NOT, and otherwise as none. */
export function negatingSubqueries(condition: Expression): Expression {
  if (condition.kind === 'subquery') return { ...condition, isNegated: !condition.isNegated };
  if (condition.kind !== 'call' || !['and', 'or', 'not', '!'].includes(condition.name)) return condition;
  const args = descend(() => condition.args.map(negatingSubqueries));
  return args.every((argument, i) => argument === condition.args[i]) ? condition : { ...condition, args };
}

function formOf(subquery: Subquery, binder: Binder, correlation: Correlation): Form {
  const query = binder.context.nested(correlation).resolve(subquery.query);
  const named = (name: string): string => callText(name, correlation.sources);
  if (subquery.form === 'scalar') return scalar(query, named('scalarsubquery'));
  if (subquery.form === 'exists') return exists(query, named('exists'));
  const { values = [], isNegated = false } = subquery;
  return membership(binder.bindAll(values), query, named('listquery'), isNegated, binder.context.settings);
}

export function bindSubquery(subquery: Subquery, binder: Binder): Node {
  const correlation = new Correlation(binder);
  const { operands = [], run, ...described } = formOf(subquery, binder, correlation);
  return {
    ...described,
    kind: 'compute',
    opaque: true,
    variant: `subquery ${subqueryCount++}`,
    children: [...operands, ...correlation.sources],
    compute(children, batch) {
      const sources = children.map((child) => evaluate(child, batch));
      const values = sources.splice(0, operands.length);
      const answerOf = correlation.forEachRow(sources, batch, run);
      return buildVector(described.type, batch.length, (row) => answerOf(row)(values.map((value) => value.get(row))));
    },
  };
}

function scalar(query: Operator, sql: string): Form {
  if (query.output.length !== 1) {
    throw new AnalysisException(
      'INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN',
      `A subquery that stands for a value has one column, not ${query.output.length}.`,
    );
  }
  const [{ id, type }] = query.output;
  const run: Form['run'] = () => {
    const rows = firstRowsOf(query, 2);
    if (rows.length > 1) {
      throw new SparkException(
        'SCALAR_SUBQUERY_TOO_MANY_ROWS',
        'A subquery that stands for a value gave several rows.',
      );
    }
    const value = rows.length === 0 ? null : rows.column(id).get(0);
    return () => value;
  };
  return { type, nullable: true, sql, run };
}

function exists(query: Operator, sql: string): Form {
  const run: Form['run'] = () => {
    const hasRows = firstRowsOf(query, 1, new Set()).length > 0;
    return () => hasRows;
  };
  return { type: BOOLEAN, nullable: false, sql, run };
}

function membership(values: Node[], query: Operator, list: string, nullsMatch: boolean, settings: Settings): Form {
  const fields = values.map((value, position) => `'${value.name ?? `_${position}`}', ${value.sql}`);
  const sql = `(${values.length === 1 ? values[0].sql : `named_struct(${fields.join(', ')})`} IN (${list}))`;
  if (values.length !== query.output.length) {
    throw mismatch('IN_SUBQUERY_LENGTH_MISMATCH', sql, `${values.length} values meet ${query.output.length} columns`);
  }
  const pairs = query.output.map(
    (column, i) => unify([values[i], reference(column)], sql, settings, 'IN_SUBQUERY_DATA_TYPE_MISMATCH').nodes,
  );
  const run: Form['run'] = () => {
    const batch = firstRowsOf(query, Infinity);
    const columns = pairs.map(([, column]) => evaluate(column, batch));
    const rows = Array.from({ length: batch.length }, (_, row) => columns.map((column) => column.get(row)));
    return memberTest(rows, nullsMatch);
  };
  const nullable = pairs.flat().some((node) => node.nullable);
  return { type: BOOLEAN, nullable, sql, operands: pairs.map(([value]) => value), run };
}

function memberTest(rows: readonly (readonly Datum[])[], nullsMatch: boolean): (values: readonly Datum[]) => boolean {
  const keyOf = (values: readonly Datum[]): unknown => equalityKey(values.length === 1 ? values[0] : values);
  const distinct = new Map(rows.map((row) => [keyOf(row), row]));
  if (!nullsMatch) return (values) => !values.includes(null) && distinct.has(keyOf(values));
  const all = [...distinct.values()];
  const withNulls = all.filter((row) => row.includes(null));
  const mayEqual = (a: Datum, b: Datum): boolean => a === null || b === null || keyOf([[a]]) === keyOf([[b]]);
  return (values) =>
    distinct.has(keyOf(values)) ||
    (values.includes(null) ? all : withNulls).some((row) => row.every((item, i) => mayEqual(item, values[i])));
}
