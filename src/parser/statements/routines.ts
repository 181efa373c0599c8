/** Session variables, functions written in SQL, and EXECUTE IMMEDIATE. */
import type { DataType, Field } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Expression } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import { dataType, field } from '../data-types.js';
import { expression, namedExpression, valueExpression } from '../expressions.js';
import { qualifiedName } from '../names.js';
import { query, seesQuery } from '../queries.js';
import type { SqlText } from '../sql-text.js';
import { optionalComment, type Path } from './clauses.js';

export type RoutineStatement = Declare | SetVariables | DropVariable | Execute | CreateFunction | DropFunction;

export interface Declare {
  readonly kind: 'declare';
  readonly names: readonly Path[];
  readonly replace: boolean;
  readonly type?: DataType;
  readonly initial?: Expression;
}

export interface SetVariables {
  readonly kind: 'set_variables';
  readonly names: readonly Path[];
  /** A value for each, or a query whose one row holds them. */
  readonly values: readonly (Expression | 'default')[] | Relation;
}

export interface DropVariable {
  readonly kind: 'drop_variable';
  readonly name: Path;
  readonly ifExists: boolean;
}

export interface Execute {
  readonly kind: 'execute';
  readonly text: Expression;
  readonly into?: readonly Path[];
  /** One with an alias is the value of `:name`. */
  readonly args: readonly Expression[];
}

export interface FunctionParameter {
  readonly name: string;
  readonly type: DataType;
  readonly fallback?: Expression;
}

export interface CreateFunction {
  readonly kind: 'create_function';
  readonly path: Path;
  readonly isTemporary: boolean;
  readonly replace: boolean;
  readonly ifNotExists: boolean;
  readonly parameters: readonly FunctionParameter[];
  readonly body: ScalarBody | TableBody;
}

export interface ScalarBody {
  readonly value: Expression;
  readonly type?: DataType;
}

export interface TableBody {
  readonly query: Relation;
  readonly columns?: readonly Field[];
}

export interface DropFunction extends Pick<CreateFunction, 'path' | 'isTemporary'> {
  readonly kind: 'drop_function';
  readonly ifExists: boolean;
}

/** What may stand between RETURNS and RETURN, and makes no difference to the result. */
const TRAITS = ['LANGUAGE SQL', 'DETERMINISTIC', 'NOT DETERMINISTIC', 'CONTAINS SQL', 'READS SQL DATA'];

export function routineStatement(text: SqlText): RoutineStatement | undefined {
  if (text.accept('DECLARE')) return declare(text);
  if (text.accept('SET', 'VAR') || text.accept('SET', 'VARIABLE')) return setVariables(text);
  if (text.accept('EXECUTE', 'IMMEDIATE')) return execute(text);
  const verb = text.acceptAny('CREATE', 'DROP');
  const replace = verb === 'CREATE' && text.accept('OR', 'REPLACE');
  const isTemporary = text.acceptAny('TEMPORARY', 'TEMP') !== undefined;
  if (verb === 'DROP' && isTemporary && text.acceptAny('VARIABLE', 'VAR')) {
    return { kind: 'drop_variable', ifExists: text.accept('IF', 'EXISTS'), name: qualifiedName(text) };
  }
  if (!verb || !text.accept('FUNCTION')) return undefined;
  if (verb === 'DROP') {
    return { kind: 'drop_function', isTemporary, ifExists: text.accept('IF', 'EXISTS'), path: qualifiedName(text) };
  }
  const [ifNotExists, path] = [text.accept('IF', 'NOT', 'EXISTS'), qualifiedName(text)];
  if (text.sees('AS')) throw new NotSupportedError('A function of the JVM');
  const parameters = text.accept('(', ')') ? [] : text.parenthesizedList(() => parameter(text));
  return { kind: 'create_function', path, isTemporary, replace, ifNotExists, parameters, body: functionBody(text) };
}

function variableNames(text: SqlText): Path[] {
  return text.list(() => qualifiedName(text));
}

function declare(text: SqlText): Declare {
  const replace = text.accept('OR', 'REPLACE');
  if (text.seesName(1)) text.acceptAny('VARIABLE', 'VAR');
  const names = variableNames(text);
  const type = text.seesName() && !text.sees('DEFAULT') ? dataType(text) : undefined;
  const initial = text.acceptAny('DEFAULT', '=') && expression(text);
  if (type || initial) return { kind: 'declare', names, replace, type, initial };
  throw text.error('a variable needs a type or a value', 'INVALID_SQL_SYNTAX.VARIABLE_TYPE_OR_DEFAULT_REQUIRED');
}

function setVariables(text: SqlText): SetVariables {
  if (text.sees('(')) {
    const names = text.parenthesized(() => variableNames(text));
    text.expect('=');
    return { kind: 'set_variables', names, values: text.parenthesized(() => query(text)) };
  }
  const names: Path[] = [];
  const values = text.list(() => {
    names.push(qualifiedName(text));
    text.expect('=');
    return text.accept('DEFAULT') ? 'default' : expression(text);
  });
  return { kind: 'set_variables', names, values };
}

function execute(text: SqlText): Execute {
  const statement = valueExpression(text);
  const into = text.accept('INTO') ? variableNames(text) : undefined;
  if (!text.accept('USING')) return { kind: 'execute', text: statement, into, args: [] };
  const argument = (): Expression => namedExpression(text);
  const args = text.sees('(') && !seesQuery(text, 1) ? text.parenthesizedList(argument) : text.list(argument);
  return { kind: 'execute', text: statement, into, args };
}

function parameter(text: SqlText): FunctionParameter {
  const [name, type] = [text.identifier(), dataType(text)];
  const fallback = text.accept('DEFAULT') ? expression(text) : undefined;
  optionalComment(text);
  return { name, type, fallback };
}

function functionBody(text: SqlText): ScalarBody | TableBody {
  const isTable = text.accept('RETURNS', 'TABLE');
  const columns = isTable && text.sees('(') ? text.parenthesizedList(() => field(text)) : undefined;
  const type = !isTable && text.accept('RETURNS') ? dataType(text) : undefined;
  while (optionalComment(text) !== undefined || TRAITS.some((words) => text.accept(...words.split(' '))));
  if (text.sees('LANGUAGE')) throw new NotSupportedError(`A function in ${text.keyword(1)}`);
  text.expect('RETURN');
  if (isTable) return { query: query(text), columns };
  const isQuery = !text.sees('(') && seesQuery(text);
  return { value: isQuery ? { kind: 'subquery', form: 'scalar', query: query(text) } : expression(text), type };
}
