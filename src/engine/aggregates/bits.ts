import * as arg from '../functions/arguments.js';
import type { FunctionDefinition, FunctionTable } from '../functions/definition.js';
import { and, anyInteger, or, xor, type BitOperation } from '../functions/numeric/bitwise.js';
import { aggregateNode } from './aggregate-node.js';
import { reduceFrames } from './reduce-frames.js';

function combining(operation: BitOperation): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [anyInteger]);
    return aggregateNode(site, children, {
      type: children[0].type,
      over: ([values], frames) => reduceFrames(values, frames, operation, true),
    });
  };
}

export const bitAggregates: FunctionTable = {
  bit_and: combining(and),
  bit_or: combining(or),
  bit_xor: combining(xor),
};
