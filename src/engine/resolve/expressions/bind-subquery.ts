/** Scalar, EXISTS and IN subqueries. */

import { BOOLEAN } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import type { Expression, Subquery as SubqueryExpression } from '../../../plan/expression.js';
import { mismatch } from '../../expressions/mismatch.js';
import { reference, type Node } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { unify } from '../../functions/casts/cast.js';
import { callText } from '../../functions/definition.js';
import { Project } from '../../operators/project.js';
import { subqueryNode, type Subquery } from '../../operators/subquery.js';
import { descend } from '../names/depth.js';
import type { OuterQuery } from '../names/outer-query.js';
import type { Binder } from './binder.js';

/** Spark never gives null for IN: an unknown comparison counts as a match under NOT, and otherwise as none. */
export function negatingSubqueries(condition: Expression): Expression {
  if (condition.kind === 'subquery') return { ...condition, isNegated: !condition.isNegated };
  if (condition.kind !== 'call' || !['and', 'or', 'not', '!'].includes(condition.name)) return condition;
  const args = descend(() => condition.args.map(negatingSubqueries));
  return args.every((argument, i) => argument === condition.args[i]) ? condition : { ...condition, args };
}

export function bindSubquery({ form, query, values = [], isNegated }: SubqueryExpression, binder: Binder): Node {
  const outerQuery = binder.asOuterQuery();
  const plan = binder.context.nested(outerQuery).resolve(query);
  const { correlation, sources, mentions } = outerQuery;
  if (form === 'exists') {
    const shape = { type: BOOLEAN, nullable: false, sql: callText('exists', mentions), children: sources };
    return subqueryNode({ form, plan, correlation }, shape);
  }
  if (form === 'in')
    return membership(
      binder.bindAll(values),
      { form, plan, correlation, nullsMatch: isNegated },
      outerQuery,
      binder.context.settings,
    );
  if (plan.output.length !== 1) {
    throw new AnalysisException(
      'INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN',
      `A subquery that stands for a value has one column, not ${plan.output.length}.`,
    );
  }
  const shape = {
    type: plan.output[0].type,
    nullable: true,
    sql: callText('scalarsubquery', mentions),
    children: sources,
  };
  return subqueryNode({ form, plan, correlation }, shape);
}

function membership(values: Node[], subquery: Subquery, { sources, mentions }: OuterQuery, settings: Settings): Node {
  const { plan } = subquery;
  const fields = values.map((value, position) => `'${value.name ?? `_${position}`}', ${value.sql}`);
  const tested = values.length === 1 ? values[0].sql : `named_struct(${fields.join(', ')})`;
  const sql = `(${tested} IN (${callText('listquery', mentions)}))`;
  if (values.length !== plan.output.length) {
    throw mismatch('IN_SUBQUERY_LENGTH_MISMATCH', sql, `${values.length} values meet ${plan.output.length} columns`);
  }
  const pairs = plan.output.map(
    (column, i) => unify([values[i], reference(column)], sql, settings, 'IN_SUBQUERY_DATA_TYPE_MISMATCH').nodes,
  );
  const listed = pairs.map(([, column]) => column);
  const nullable = pairs.flat().some((node) => node.nullable);
  return subqueryNode(
    { ...subquery, plan: listed.every(({ kind }) => kind === 'attribute') ? plan : new Project(plan, listed) },
    { type: BOOLEAN, nullable, sql, children: [...pairs.map(([value]) => value), ...sources] },
  );
}
