import * as is from '../../core/checkers.js';
import { optional, required, signature } from '../../core/signature.js';
import { isPlainObject } from '../../core/value.js';
import { columnList, type ColumnOrName } from '../column/arguments.js';
import { Column } from '../column.js';
import { requireEmbedded } from '../session/embedded-only.js';
import { keepingFloatMarks } from '../udf/float-marks.js';
import { SparkSession } from '../session.js';
import { DataType, dataTypeArgument } from '../types.js';
import { batchFunction } from '../udf/pandas-functions.js';
import { asColumnFunction, functionName, userFunction } from '../udf/user-defined-function.js';
import type { RowFunction, UserDefinedFunction } from '../udf/user-defined-function.js';

type ReturnType = string | DataType | { readonly returnType?: string | DataType; readonly useArrow?: boolean | null };

const UDF = signature(
  'udf',
  required('f', is.callable<RowFunction>()),
  optional('returnType', dataTypeArgument, 'string'),
  optional('useArrow', is.boolean),
);
const PANDAS_UDF = signature(
  'pandas_udf',
  required('f', is.callable<RowFunction>()),
  required('returnType', dataTypeArgument),
);
const CALL_UDF = signature('call_udf', required('udfName', is.string));

/**
 * Makes a function of columns from a function of values: `F.udf((s: string) => s.length, 'int')`. It returns strings
 * by default, and is given nulls too. Without a function, it gives a decorator. Embedded only.
 */
export function udf(f: RowFunction, returnType?: ReturnType): UserDefinedFunction;
export function udf(returnType?: ReturnType): (f: RowFunction) => UserDefinedFunction;
export function udf(...args: unknown[]): UserDefinedFunction | ((f: RowFunction) => UserDefinedFunction) {
  return definedOrDecorator(args, defineFunction);
}

/**
 * Like `udf`, for a function from `pd` Series to a Series as long. In `agg` or before `over` it is an aggregate, and
 * gives one value. Embedded only.
 */
export function pandas_udf(f: RowFunction, returnType: ReturnType): UserDefinedFunction;
export function pandas_udf(returnType: ReturnType): (f: RowFunction) => UserDefinedFunction;
export function pandas_udf(...args: unknown[]): UserDefinedFunction | ((f: RowFunction) => UserDefinedFunction) {
  return definedOrDecorator(args, definePandasFunction);
}

function definedOrDecorator(
  args: readonly unknown[],
  define: (args: readonly unknown[]) => UserDefinedFunction,
): UserDefinedFunction | ((f: RowFunction) => UserDefinedFunction) {
  const [first] = args;
  const isType = typeof first === 'string' || first instanceof DataType;
  if (args.length === 0 || isType || (isPlainObject(first) && !('f' in first))) {
    return keepingFloatMarks((f: RowFunction) => define([f, ...args]));
  }
  return define(args);
}

/** Calls a function that was registered with `spark.udf.register`. */
export function call_udf(udfName: string, ...cols: ColumnOrName[]): Column {
  return new Column({ kind: 'call', name: CALL_UDF.bind([udfName]).udfName, args: columnList('call_udf', cols) });
}

function definePandasFunction(args: readonly unknown[]): UserDefinedFunction {
  const { f, returnType } = PANDAS_UDF.bind(args);
  requireEmbedded(SparkSession.getActiveSession(), 'A user-defined function');
  return asColumnFunction(batchFunction(functionName(f), f, returnType._plain), f, returnType);
}

function defineFunction(args: readonly unknown[]): UserDefinedFunction {
  const { f, returnType, useArrow } = UDF.bind(args);
  return asColumnFunction(userFunction(functionName(f), f, returnType, useArrow), f, returnType);
}
