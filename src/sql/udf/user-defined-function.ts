import { PythonException } from '../../core/errors.js';
import { scalarResult } from '../../core/result-types.js';
import type { RowWiseFunction, UserFunction } from '../../plan/expression.js';
import { columnList, type ColumnOrName } from '../column/arguments.js';
import { Column } from '../column.js';
import { requireEmbedded } from '../session/embedded-only.js';
import { isMarkingFloats, keepingFloatMarks } from './float-marks.js';
import { SparkSession } from '../session.js';
import type { DataType } from '../types.js';
import { exactResultWriter, resultWriter } from './result.js';

const USES_ARROW = 'spark.sql.execution.pythonUDF.arrow.enabled';

/** Takes one row's values, as `collect` would give them. */
export type RowFunction = (...values: never[]) => unknown;

/** A function of columns that runs `func` on each row. */
export interface UserDefinedFunction {
  (...cols: ColumnOrName[]): Column;
  readonly func: RowFunction;
  readonly returnType: DataType;
  /** @internal */
  readonly _definition: UserFunction;
  /** Changes nothing here: the embedded engine never assumes that two calls agree. */
  asNondeterministic(): UserDefinedFunction;
}

export function isUserDefined(f: RowFunction): f is RowFunction & UserDefinedFunction {
  return 'func' in f && 'returnType' in f;
}

/** An arrow function is named as Python's lambda, whatever variable holds it. */
export function functionName(func: RowFunction): string {
  return func.prototype === undefined || func.name === '' ? '<lambda>' : func.name;
}

/** @internal */
export function userFunction(
  name: string,
  func: RowFunction,
  { _plain: returnType }: DataType,
  useArrow?: boolean,
): UserFunction {
  const session = SparkSession.getActiveSession();
  requireEmbedded(session, 'A user-defined function');
  const converts = useArrow ?? session?.conf.get(USES_ARROW, 'true').toLowerCase() !== 'false';
  const write = converts ? resultWriter(returnType) : exactResultWriter(returnType, isMarkingFloats());
  const invoke: RowWiseFunction['invoke'] = (args, types) =>
    write(func(...(args.map((value, i) => scalarResult(value, types[i])) as never[])));
  return { name, returnType, invoke: guarded(name, invoke) };
}

/** Runs the user's function `name` by way of `run`, and reports its errors as Spark does. */
export function guarded<Args extends unknown[], Result>(
  name: string,
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  return keepingFloatMarks((...args) => {
    try {
      return run(...args);
    } catch (cause) {
      throw new PythonException('PYTHON_EXCEPTION', `The function ${name} failed: ${String(cause)}`, { cause });
    }
  });
}

export function asColumnFunction(
  definition: UserFunction,
  func: RowFunction,
  returnType: DataType,
): UserDefinedFunction {
  const apply = (...cols: ColumnOrName[]): Column =>
    new Column({
      kind: 'user_function',
      function: definition,
      args: cols.flatMap((col) => columnList(definition.name, [col])),
    });
  const wrapped: UserDefinedFunction = Object.assign(apply, {
    func,
    returnType,
    _definition: definition,
    asNondeterministic: () => wrapped,
  });
  return wrapped;
}
