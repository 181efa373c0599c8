/** Functions that take a function of Columns. It is called once, to build an expression, and not for each row. */
import * as is from '../../../core/checkers.js';
import { PySparkValueError } from '../../../core/errors.js';
import { pythonTypeName } from '../../../core/python-repr.js';
import { optional, required } from '../../../core/signature.js';
import type { Expression } from '../../../plan/expression.js';
import { Column } from '../../column.js';
import { col, sqlFunction } from '../define.js';
import { columnParameter } from '../parameters.js';

type OfOne = (value: Column) => Column;
type OfTwo = (first: Column, second: Column) => Column;
type OfThree = (first: Column, second: Column, third: Column) => Column;

const PARAMETER_NAMES = ['x', 'y', 'z'];

let variableCount = 0;

/** A JavaScript function may ignore parameters, so it is given `fewest` even if it declares fewer. */
function lambda<Signature extends OfThree>(fewest: number): is.Checker<Signature, Expression> {
  return is.mapped(is.callable<Signature>(), (build): Expression => {
    if (build.length > PARAMETER_NAMES.length) {
      const problem = `A function of Columns takes 1 to 3 parameters, not ${build.length}.`;
      throw new PySparkValueError('WRONG_NUM_ARGS_FOR_HIGHER_ORDER_FUNCTION', problem);
    }
    const parameters = PARAMETER_NAMES.slice(0, Math.max(fewest, build.length)).map(
      (name) => `${name}_${++variableCount}`,
    );
    const body: unknown = Reflect.apply(
      build,
      undefined,
      parameters.map((name) => new Column({ kind: 'lambda_variable', name })),
    );
    if (body instanceof Column) return { kind: 'lambda', parameters, body: body._expression };
    const problem = `The function must return a Column, not ${pythonTypeName(body)}.`;
    throw new PySparkValueError('HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN', problem);
  });
}

const ofItem = required('f', lambda<OfOne>(1));
const ofItemAndIndex = required('f', lambda<OfTwo>(1));
const ofTwo = required('f', lambda<OfTwo>(2));
const FOLD = [
  col,
  columnParameter('initialValue'),
  required('merge', lambda<OfTwo>(2)),
  optional('finish', lambda<OfOne>(1)),
] as const;

/** The array of what `f` gives for each item. It may also take the item's index, from 0. */
export const transform = sqlFunction('transform', col, ofItemAndIndex);

/** The items for which `f` is true. It may also take the item's index, from 0. */
export const filter = sqlFunction('filter', col, ofItemAndIndex);

/** Whether `f` is true of some item. */
export const exists = sqlFunction('exists', col, ofItem);

/** Whether `f` is true of every item. */
export const forall = sqlFunction('forall', col, ofItem);

/** Merges the items one by one into a state that starts as `initialValue` and keeps its type. */
export const aggregate = sqlFunction('aggregate', ...FOLD);

/** The same as `aggregate`. */
export const reduce = sqlFunction('reduce', ...FOLD);

/** The array of what `f` gives for each pair of items. The shorter array is padded with nulls. */
export const zip_with = sqlFunction('zip_with', columnParameter('left'), columnParameter('right'), ofTwo);

/** The items in order, with nulls last, or by a comparator that gives a negative, zero or positive integer. */
export const array_sort = sqlFunction('array_sort', col, optional('comparator', lambda<OfTwo>(2)));

/** The map with each key replaced by `f(key, value)`. */
export const transform_keys = sqlFunction('transform_keys', col, ofTwo);

/** The map with each value replaced by `f(key, value)`. */
export const transform_values = sqlFunction('transform_values', col, ofTwo);

/** The entries for which `f(key, value)` is true. */
export const map_filter = sqlFunction('map_filter', col, ofTwo);

/** A map of `f(key, value1, value2)` for each key of either map. */
export const map_zip_with = sqlFunction(
  'map_zip_with',
  columnParameter('col1'),
  columnParameter('col2'),
  required('f', lambda<OfThree>(3)),
);
