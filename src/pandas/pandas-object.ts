import type { InternalFrame } from './internal-frame.js';

/** What Series and DataFrame share. `Self` is whichever of the two this is. */
export abstract class PandasObject<Self> {
  /** @internal Replaced, never changed, by assignment and `inplace`. */
  _internal: InternalFrame;

  /** @internal */
  constructor(internal: InternalFrame) {
    this._internal = internal;
  }

  /** @internal This object with all of its methods. */
  get _self(): Self {
    return this as unknown as Self;
  }

  /** @internal Another object of the same class. */
  _wrap(internal: InternalFrame): Self {
    return new (this.constructor as new (internal: InternalFrame) => Self)(internal);
  }
}
