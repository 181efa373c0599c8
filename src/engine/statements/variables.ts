/** Session variables, which stand in for a name that no column has. */
import { VOID, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { AnalysisException, SparkException } from '../../core/errors.js';
import type { Declare, DropVariable, SetVariables } from '../../parser/statements/routines.js';
import { literal, type Expression, type Literal } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import { variableKey } from '../catalog/routines.js';
import { constantValue } from '../expressions/evaluate.js';
import { literalNode } from '../expressions/literal.js';
import { explicitCast } from '../functions/casts/cast.js';
import { wholeOf } from '../operators/operator.js';
import type { Context } from '../resolve/names/context.js';

/** The one row of a query, or nulls if it has none. */
function onlyRow(query: Relation, context: Context): Literal[] {
  const operator = context.isolated().resolve(query);
  const rows = context.optimizer.collect(operator, 'a subquery', { ...wholeOf(operator), rows: 2 });
  if (rows.length > 1) throw new SparkException('ROW_SUBQUERY_TOO_MANY_ROWS', 'The query gave several rows.');
  return operator.output.map(({ id, type }) => literal(type, rows.length === 0 ? null : rows.column(id).get(0)));
}

/** The values of expressions that read no column. They may hold subqueries. */
export function valuesOf(columns: readonly Expression[], context: Context): Literal[] {
  return onlyRow({ kind: 'project', input: { kind: 'one_row' }, columns }, context);
}

function converted({ type, value }: Literal, to: DataType, { settings }: Context): Datum {
  return constantValue(explicitCast(literalNode(type, value, settings.zone), to, settings));
}

export function declareVariables({ names, replace, type: declared, initial: given }: Declare, context: Context): void {
  const { variables } = context.catalog;
  const taken = replace ? undefined : names.map(variableKey).find((key) => variables.has(key));
  if (taken) throw new AnalysisException('VARIABLE_ALREADY_EXISTS', `The variable \`${taken}\` exists already.`);
  const initial = given ?? literal(VOID, null);
  const [first] = valuesOf([initial], context);
  const type = declared ?? first.type;
  for (const name of names) variables.set(variableKey(name), { type, initial, value: converted(first, type, context) });
}

/** Computes every value before it changes any variable. */
export function setVariables({ names, values }: Omit<SetVariables, 'kind'>, context: Context): void {
  const variables = names.map((name) => {
    const variable = context.catalog.variables.get(variableKey(name));
    if (variable) return variable;
    throw new AnalysisException(
      'UNRESOLVED_VARIABLE',
      `There is no variable \`${variableKey(name)}\`. DECLARE it first.`,
    );
  });
  const orInitial = (value: Expression | 'default', i: number): Expression =>
    value === 'default' ? variables[i].initial : value;
  const row = 'kind' in values ? onlyRow(values, context) : valuesOf(values.map(orInitial), context);
  if (row.length !== variables.length) {
    throw new AnalysisException('ASSIGNMENT_ARITY_MISMATCH', `Got ${row.length} values for ${names.length} variables.`);
  }
  const results = variables.map(({ type }, i) => converted(row[i], type, context));
  variables.forEach((variable, i) => (variable.value = results[i]));
}

export function dropVariable({ name, ifExists }: DropVariable, { catalog }: Context): void {
  if (catalog.variables.delete(variableKey(name)) || ifExists) return;
  throw new AnalysisException('VARIABLE_NOT_FOUND', `There is no variable \`${variableKey(name)}\`.`);
}
