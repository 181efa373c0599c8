import { BINARY } from '../../../core/data-type.js';
import { ArrayIndexOutOfBoundsException } from '../../../core/errors.js';
import * as arg from '../arguments.js';
import type { FunctionDefinition, FunctionTable } from '../definition.js';
import { bitmap, BITMAP_BYTES } from '../numeric/bitmaps.js';
import { and, or, xor, type BitOperation } from '../numeric/bitwise.js';
import { aggregateNode } from './aggregate-node.js';
import { foldFrames } from './fold.js';
import { reduceFrames } from './reduce-frames.js';

function combining(operation: BitOperation): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [arg.anyInteger]);
    return aggregateNode(site, children, {
      type: children[0].type,
      ignoresOrder: true,
      over: ([values], frames) => reduceFrames(values, frames, operation, true),
    });
  };
}

function setBit(bits: Uint8Array, position: number): void {
  if (!(position >= 0 && position < 8 * BITMAP_BYTES)) {
    throw new ArrayIndexOutOfBoundsException('INVALID_BITMAP_POSITION', `A bitmap has no bit at ${position}.`);
  }
  bits[position >> 3] |= 1 << (position & 7);
}

function unite(bits: Uint8Array, other: Uint8Array): void {
  for (let at = 0; at < Math.min(other.length, BITMAP_BYTES); at++) bits[at] |= other[at];
}

function intersect(bits: Uint8Array, other: Uint8Array): void {
  for (let at = 0; at < BITMAP_BYTES; at++) bits[at] &= other[at] ?? 0;
}

function bitmapAggregate<Value>(
  argument: arg.Argument<Value>,
  add: (bits: Uint8Array, value: Value) => void,
  merge: typeof unite,
): FunctionDefinition {
  return (site) =>
    aggregateNode(site, arg.check(site, [argument]), {
      type: BINARY,
      nullable: false,
      buffer: 'variable-width',
      over: ([values], frames) =>
        foldFrames(BINARY, frames, {
          create: () => new Uint8Array(BITMAP_BYTES).fill(merge === intersect ? 255 : 0),
          add(bits, row) {
            const value = values.get(row);
            if (value !== null) add(bits, value as Value);
          },
          merge,
          result: (bits) => bits.slice(),
        }),
    });
}

export const bitAggregates: FunctionTable = {
  bit_and: combining(and),
  bit_or: combining(or),
  bit_xor: combining(xor),
  bitmap_construct_agg: bitmapAggregate(arg.long, (bits, position) => setBit(bits, Number(position)), unite),
  bitmap_or_agg: bitmapAggregate(bitmap, unite, unite),
  bitmap_and_agg: bitmapAggregate(bitmap, intersect, intersect),
};
