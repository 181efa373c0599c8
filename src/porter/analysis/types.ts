/** What the porter knows about a value before the code runs. */
import type { FunctionNode } from '../syntax/ast.js';
import type { LocalModule } from './links.js';

export type SimpleKind =
  /** Nothing yet: the value comes from a variable whose assignments have not been seen. */
  | 'pending'
  | 'unknown'
  | 'none'
  | 'bool'
  /** A bare JavaScript number that stands for a float. It is marked with `float()` wherever its type would be lost. */
  | 'float'
  /** A list of bare floats, as `approxQuantile` gives. The runtime knows its type without marks. */
  | 'floats'
  | 'str'
  | 'dict'
  | 'row'
  | 'column'
  | 'frame'
  | 'session'
  | 'builder'
  | 'reader'
  | 'writer'
  | 'context'
  | 'rdd'
  | 'schema'
  | 'field'
  | 'grouped'
  | 'window'
  /** `df.na` or `df.stat`. */
  | 'frameTools'
  /** A catalog or the like: its methods are called as they are, and give unknown values. */
  | 'service'
  /** `self`, or another object of a class that the program defines. */
  | 'instance'
  | 'class';

/** An integer within these bounds, which a JavaScript number holds exactly. */
export interface IntType {
  readonly kind: 'int';
  readonly min: number;
  readonly max: number;
}

export type Type =
  | { readonly kind: SimpleKind }
  | IntType
  /** A Series or a pandas DataFrame, or what its `rolling`, `groupby` and the like give. */
  | { readonly kind: 'pandas' | 'pandasGroups'; readonly isFrame?: boolean }
  | { readonly kind: 'list'; readonly item: Type }
  /** One step of a loop over `enumerate`, a dict's items or a frame's `dtypes`. */
  | { readonly kind: 'pair'; readonly items: readonly Type[] }
  | { readonly kind: 'function'; readonly node: FunctionNode }
  | { readonly kind: 'module'; readonly module: LocalModule };

export const PENDING: Type = { kind: 'pending' };
export const UNKNOWN: Type = { kind: 'unknown' };
export const NONE: Type = { kind: 'none' };
export const BOOL: Type = { kind: 'bool' };
export const FLOAT: Type = { kind: 'float' };
export const STR: Type = { kind: 'str' };
export const DICT: Type = { kind: 'dict' };
export const COLUMN: Type = { kind: 'column' };
export const FRAME: Type = { kind: 'frame' };
export const PANDAS: Type = { kind: 'pandas' };
export const PANDAS_FRAME: Type = { kind: 'pandas', isFrame: true };

/** No length, count or counter that steps by one gets past this. */
export const MAX_COUNT = 2 ** 40;
export const COUNT: Type = { kind: 'int', min: 0, max: MAX_COUNT };

/** Unknown if the bounds are past what a number holds exactly. */
export function intType(min: number, max: number): Type {
  return Number.isSafeInteger(min) && Number.isSafeInteger(max) ? { kind: 'int', min, max } : UNKNOWN;
}

/** Floats in a list are marked, so they are no longer bare numbers. */
export function listType(item: Type): Type {
  const isKept = ['pending', 'str', 'int', 'row', 'column', 'frame', 'field'].includes(item.kind);
  return { kind: 'list', item: isKept ? item : UNKNOWN };
}

/** What looping over a value of this type gives. */
export function itemTypeOf(type: Type): Type {
  if (type.kind === 'list') return type.item;
  return type.kind === 'pending' || type.kind === 'str' ? type : UNKNOWN;
}

export function isNumber(type: Type): boolean {
  return type.kind === 'int' || type.kind === 'float';
}

export function isPandasFrame(type: Type): boolean {
  return 'isFrame' in type && type.isFrame === true;
}

/** The narrowest type that covers both. It is `left` itself if that already does. */
export function join(left: Type, right: Type): Type {
  if (right.kind === 'pending' || left.kind === 'unknown') return left;
  if (left.kind === 'pending') return right;
  if (left.kind === 'int' && right.kind === 'int') {
    const covers = left.min <= right.min && left.max >= right.max;
    return covers ? left : intType(Math.min(left.min, right.min), Math.max(left.max, right.max));
  }
  if (left.kind === 'list' && right.kind === 'list') {
    const item = join(left.item, right.item);
    return item === left.item ? left : listType(item);
  }
  if (left.kind === 'function' && right.kind === 'function') return left.node === right.node ? left : UNKNOWN;
  if (left.kind === 'module' && right.kind === 'module') return left.module === right.module ? left : UNKNOWN;
  if (left.kind === right.kind && isPandasFrame(left) && !isPandasFrame(right)) return { kind: left.kind } as Type;
  return left.kind === right.kind && left.kind !== 'pair' ? left : UNKNOWN;
}

/** Jumps ahead for an integer whose bounds keep growing, so that inference ends. */
export function widen(type: Type): Type {
  if (type.kind === 'list') return listType(widen(type.item));
  if (type.kind !== 'int') return type;
  if (type.min < -MAX_COUNT || type.max > MAX_COUNT) return UNKNOWN;
  return intType(type.min < 0 ? -MAX_COUNT : Math.min(type.min, 1), MAX_COUNT);
}
