/** The arguments of `spark.sql`: its parameters, and the values for `{name}` in its text. */
import * as is from '../../core/checkers.js';
import { KeyError, PySparkTypeError, PySparkValueError, ValueError } from '../../core/errors.js';
import { pythonTypeName, str } from '../../core/python-repr.js';
import { isMarkedKeywords, required, signature } from '../../core/signature.js';
import { quoteIdentifier } from '../../core/type-names.js';
import { dictEntries, isPlainObject, type Dict } from '../../core/value.js';
import type { Relation, SqlQuery } from '../../plan/relation.js';
import { ExpressionHolder, operandExpression, type Operand } from '../column/arguments.js';
import { DataFrameBase } from '../dataframe/base.js';
import type { DataFrame } from '../dataframe/dataframe.js';

/** The values of `:name`, or of each `?` in turn. */
export type SqlParameters = Dict<Operand> | readonly Operand[];

/** What `{name}` stands for. */
export type SqlFields = Readonly<Record<string, DataFrame | Operand | SqlParameters>>;

const SQL = signature('sql', required('sqlQuery', is.string));

/** A frame can be no parameter, so an object that holds one must be keywords. */
function isKeywords(value: unknown): boolean {
  if (isMarkedKeywords(value)) return true;
  return isPlainObject(value) && Object.values(value).some((item) => item instanceof DataFrameBase);
}

export function sqlQueryOf(given: readonly unknown[]): SqlQuery {
  const hasKeywords = given.length === 3 || isPlainObject(given[0]) || isKeywords(given.at(-1));
  const positional = hasKeywords ? given.slice(0, -1) : given;
  const keywords = (hasKeywords ? given.at(-1) : undefined) ?? {};
  const { sqlQuery = positional[0], args = positional[1], ...fields } = keywords as Record<string, unknown>;
  const { sqlQuery: text } = SQL.bind([sqlQuery]);
  return { kind: 'sql', ...(Object.keys(fields).length > 0 ? formatted(text, fields) : { text }), ...parameters(args) };
}

function parameters(args: unknown): Pick<SqlQuery, 'namedArgs' | 'positionalArgs'> {
  if (args === undefined || args === null) return {};
  if (Array.isArray(args)) return { positionalArgs: Array.from(args, operandExpression) };
  const entries = dictEntries(args);
  if (!entries) {
    throw new PySparkTypeError('INVALID_TYPE', `sql(): args must be a dict or a list, not ${pythonTypeName(args)}.`);
  }
  return { namedArgs: Object.fromEntries(entries.map(([name, value]) => [String(name), operandExpression(value)])) };
}

const FIELD = /\{\{|\}\}|\{([\p{L}\p{N}_]+)(?:\.([^{}]+)|\[([^{}]+)\])?\}|[{}]/gu;

/** Python's `str.format`, where a frame becomes a view and a string becomes a quoted literal. */
function formatted(template: string, fields: Record<string, unknown>): Pick<SqlQuery, 'text' | 'views'> {
  const views = new Map<Relation, string>();
  const viewName = ({ _plan: plan }: DataFrameBase): string => {
    if (!views.has(plan)) views.set(plan, `_flintframe_view_${views.size}`);
    return views.get(plan) as string;
  };
  const text = template.replace(FIELD, (match, name?: string, attribute?: string, item?: string) => {
    if (match.length === 1) throw new ValueError(`sql(): a lone '${match}' must be doubled, or be part of {name}.`);
    if (name === undefined) return match[0];
    if (!Object.hasOwn(fields, name)) throw new KeyError(`'${name}'`);
    const [value, member] = [fields[name], attribute ?? item];
    if (!(value instanceof DataFrameBase)) return sqlText(member ? (value as Record<string, unknown>)[member] : value);
    return member ? sqlText(value._self.col(member)) : viewName(value);
  });
  return { text, views: Object.fromEntries([...views].map(([plan, name]) => [name, plan])) };
}

/** A brace is escaped too, so that `${key}` is not taken for a variable. */
export function quotedString(text: string): string {
  return `'${text.replace(/[\\'{]/g, '\\$&')}'`;
}

function sqlText(value: unknown): string {
  if (typeof value === 'string') return quotedString(value);
  if (!(value instanceof ExpressionHolder)) return str(value);
  if (value._expression.kind === 'column') return value._expression.path.map(quoteIdentifier).join('.');
  throw new PySparkValueError('VALUE_NOT_PLAIN_COLUMN_REFERENCE', `sql(): ${String(value)} is not a plain column.`);
}
