import { addMethodGroups } from '../../core/class-composition.js';
import type { InternalFrame } from '../internal-frame.js';
import { PandasObject } from '../pandas-object.js';
import { Windowing } from '../window/windowing.js';
import { frameFromArguments, type FrameArguments } from './construction.js';

/** Labelled columns over one index. */
export interface DataFrame extends PandasObject<DataFrame>, Windowing<DataFrame> {}

const FrameClass = class DataFrame extends PandasObject<DataFrame> {};

addMethodGroups(FrameClass, [Windowing]);

export function frameOf(internal: InternalFrame): DataFrame {
  return new FrameClass(internal) as DataFrame;
}

interface FrameConstructor {
  (...args: FrameArguments): DataFrame;
  new (...args: FrameArguments): DataFrame;
}

/** `ps.DataFrame({ a: [1, 2], b: [0.5, null] })`, with or without `new`. The data is copied. */
export const DataFrame = Object.assign(
  function DataFrame(...args: FrameArguments): DataFrame {
    return frameOf(frameFromArguments(args));
  },
  { prototype: FrameClass.prototype },
) as FrameConstructor;
