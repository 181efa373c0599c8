/** The bare classes. Their methods are added elsewhere, in groups that need to make and recognise their instances. */
import * as is from '../../core/checkers.js';
import { PythonTypeError } from '../../core/errors.js';
import { INSPECT } from '../../core/python-repr.js';
import { pythonSignature, type Bound, type Parameters, type Signature } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import type { WindowSpec } from '../../sql/window.js';
import type { Updated } from '../calling/arguments.js';
import { bindFor } from '../calling/flavors.js';
import type { DataFrame } from '../frame/frame.js';
import type { Index } from '../indexes/row-index.js';
import type { Series } from '../series/series.js';
import { withGappyIntegersAsFloats } from './integer-gaps.js';
import type { InternalFrame } from './internal-frame.js';
import type { TypedSlot } from './slots.js';

/** One type for a Series and another for a DataFrame. */
export type ByKind<Self, ForSeries, ForFrame> = Self extends { readonly ndim: 1 } ? ForSeries : ForFrame;

/** What Series, DataFrame and Index share. `Self` is whichever of them this is. */
export abstract class PandasObject<Self> {
  /** @internal Replaced, never changed, by assignment and `inplace`. */
  _internal: InternalFrame;
  /** @internal Tells the object that this one came from about a change in place. */
  _onUpdate: ((internal: InternalFrame) => void) | undefined;

  /** @internal */
  constructor(internal: InternalFrame, onUpdate?: (internal: InternalFrame) => void) {
    this._internal = withGappyIntegersAsFloats(internal.compacted());
    this._onUpdate = onUpdate;
    // Otherwise `df['count'] = s` would hide the method, and add no column.
    Object.preventExtensions(this);
  }

  /** @internal This object with all of its methods. */
  get _self(): Self {
    return this as unknown as Self;
  }

  /** @internal The name of the class, which a bundler may have changed. */
  get _kind(): string {
    if (this instanceof SeriesClass) return 'Series';
    return this instanceof FrameClass ? 'DataFrame' : 'Index';
  }

  /** @internal The only column of a Series. */
  get _slot(): TypedSlot {
    return this._internal.typed()[0];
  }

  /** @internal */
  _bind<List extends Parameters>(signature: Signature<List>, args: readonly unknown[]): Bound<List> {
    return bindFor(this._internal.flavor, signature, args);
  }

  /** @internal `_bind`, for parameters that several methods share. */
  _bindAs<const List extends Parameters>(name: string, parameters: List, args: readonly unknown[]): Bound<List> {
    return this._bind(pythonSignature<List>(name, ...parameters), args);
  }

  /** @internal Another object of the same class. */
  _wrap(internal: InternalFrame): Self {
    return new (this.constructor as new (internal: InternalFrame) => Self)(internal);
  }

  /** @internal The same rows, with each column changed. */
  _mapped(change: (slot: TypedSlot) => Column): Self {
    return this._wrap(this._internal.mapData((_, slot) => change(slot)));
  }

  /** @internal `_mapped`, for a change that holds a window. */
  _windowed(change: (slot: TypedSlot, ordered: WindowSpec) => Column): Self {
    const internal = this._internal;
    return this._wrap(internal.mapData((_, slot) => change(slot, internal.ordered)).resolved());
  }

  /** @internal */
  _update(internal: InternalFrame): null {
    this._internal = withGappyIntegersAsFloats(internal.compacted());
    this._onUpdate?.(this._internal);
    return null;
  }

  /** @internal The result of a method that takes `inplace`. */
  _result<Args>(internal: InternalFrame, inplace: boolean): Updated<Args, Self> {
    return (inplace ? this._update(internal) : this._wrap(internal)) as Updated<Args, Self>;
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** `JSON.stringify` would otherwise write out the whole session, with its configuration. */
  toJSON(): never {
    throw new PythonTypeError(`A ${this._kind} is not JSON serializable. Call to_json() or tolist().`);
  }

  /** `s > 1` would otherwise be `false` without a word. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    const kind = this._kind;
    throw new PythonTypeError(`JavaScript's operators do not work on a ${kind}. Use add, mul, gt, eq, and so on.`);
  }
}

export const SeriesClass = class Series extends PandasObject<unknown> {};
export const FrameClass = class DataFrame extends PandasObject<unknown> {};
export const IndexClass = class Index extends PandasObject<unknown> {};

/** `internal` has one data slot. */
export function seriesOf(internal: InternalFrame, onUpdate?: (internal: InternalFrame) => void): Series {
  return new SeriesClass(internal, onUpdate) as unknown as Series;
}

export function frameOf(internal: InternalFrame): DataFrame {
  return new FrameClass(internal) as unknown as DataFrame;
}

export function indexOf(internal: InternalFrame, onUpdate?: (internal: InternalFrame) => void): Index {
  return new IndexClass(internal.with({ data: [] }), onUpdate) as unknown as Index;
}

/** An Index of a Series' values. */
export function indexFromSeries({ _internal: internal }: Series): Index {
  return indexOf(internal.with({ index: internal.data }));
}

export function isSeries(value: unknown): value is Series {
  return value instanceof SeriesClass;
}

export function isFrame(value: unknown): value is DataFrame {
  return value instanceof FrameClass;
}

export function isIndex(value: unknown): value is Index {
  return value instanceof IndexClass;
}

export const seriesArgument: is.Checker<Series> = is.satisfying('a Series', isSeries);
export const frameArgument: is.Checker<DataFrame> = is.satisfying('a DataFrame', isFrame);
export const seriesOrFrame: is.Checker<Series | DataFrame> = is.either(seriesArgument, frameArgument);

/** A constructor that works with or without `new`, and with `instanceof`. */
export interface Constructor<Args extends unknown[], Instance> {
  (...args: Args): Instance;
  new (...args: Args): Instance;
}

export function constructorOf<Args extends unknown[], Instance>(
  kind: { readonly prototype: object; readonly name: string },
  create: (args: Args) => Instance,
): Constructor<Args, Instance> {
  function construct(...args: Args): Instance {
    return create(args);
  }
  construct.prototype = kind.prototype;
  return Object.defineProperty(construct, 'name', { value: kind.name }) as unknown as Constructor<Args, Instance>;
}
