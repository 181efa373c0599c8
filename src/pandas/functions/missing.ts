import type { Scalar } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import type { DataFrame } from '../frame/frame.js';
import { isMissing } from '../local/from-arrays.js';
import { isFrame, isSeries } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';

/** Whether a value is null or NaN; or the same of each value of a list, a Series or a frame. */
export function isna(value: Scalar | undefined): boolean;
export function isna<T extends Series | DataFrame>(values: T): T;
export function isna(values: readonly Scalar[]): boolean[];
export function isna(given: unknown): unknown {
  if (isSeries(given) || isFrame(given)) return given.isna();
  return arg.isListLike(given) ? arg.itemsOf(given).map(isMissing) : isMissing(given);
}

/** The opposite of `isna`. */
export function notna(value: Scalar | undefined): boolean;
export function notna<T extends Series | DataFrame>(values: T): T;
export function notna(values: readonly Scalar[]): boolean[];
export function notna(given: unknown): unknown {
  if (isSeries(given) || isFrame(given)) return given.notna();
  return arg.isListLike(given) ? arg.itemsOf(given).map((value) => !isMissing(value)) : !isMissing(given);
}
