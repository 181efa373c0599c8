/** The compact serial form of a KLL sketch. Numbers are little-endian, and the first level lists its newest item first. */
import { DOUBLE, FLOAT, isFloating, isIntegral, LONG, type DataType } from '../../../core/data-type.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { toLong, type Long } from '../../../core/long.js';
import * as arg from '../arguments.js';
import { KllSketch, MIN_LEVEL_CAPACITY } from './kll-sketch.js';

const FAMILY = 15;
const FLAG = { empty: 1, single: 4 };
const SHORT_PREAMBLE = 8;
export const FULL_PREAMBLE = 20;

/** The three kinds of item. The bytes do not say which a sketch holds. */
export interface ItemKind {
  /** As in the functions' names. */
  readonly suffix: string;
  /** As in the name of the library's class. */
  readonly plural: string;
  readonly type: DataType;
  readonly input: arg.Argument<Long>;
  readonly width: number;
  read(view: DataView, offset: number): Long;
  write(view: DataView, offset: number, item: Long): void;
}

export const LONGS: ItemKind = {
  suffix: 'bigint',
  plural: 'Longs',
  type: LONG,
  input: arg.matching('an integer type', isIntegral),
  width: 8,
  read: (view, offset) => toLong(view.getBigInt64(offset, true)),
  write: (view, offset, item) => view.setBigInt64(offset, BigInt(item), true),
};

export const FLOATS: ItemKind = {
  suffix: 'float',
  plural: 'Floats',
  type: FLOAT,
  input: arg.ofKind('FLOAT', 'float'),
  width: 4,
  read: (view, offset) => view.getFloat32(offset, true),
  write: (view, offset, item) => view.setFloat32(offset, Number(item), true),
};

export const DOUBLES: ItemKind = {
  suffix: 'double',
  plural: 'Doubles',
  type: DOUBLE,
  input: arg.matching('FLOAT or DOUBLE', isFloating),
  width: 8,
  read: (view, offset) => view.getFloat64(offset, true),
  write: (view, offset, item) => view.setFloat64(offset, Number(item), true),
};

export function writeKll(sketch: KllSketch, kind: ItemKind): Uint8Array {
  const { count, levels, k } = sketch;
  const items = count > 1 ? [sketch.min, sketch.max, ...levels[0].toReversed(), ...levels.slice(1).flat()] : levels[0];
  const start = count > 1 ? FULL_PREAMBLE + 4 * levels.length : SHORT_PREAMBLE;
  const bytes = new Uint8Array(start + items.length * kind.width);
  const view = new DataView(bytes.buffer);
  const flags = [FLAG.empty, FLAG.single][count] ?? 0;
  bytes.set([count > 1 ? 5 : 2, count === 1 ? 2 : 1, FAMILY, flags, k & 255, k >> 8, MIN_LEVEL_CAPACITY]);
  items.forEach((item, at) => kind.write(view, start + at * kind.width, item));
  if (count <= 1) return bytes;
  view.setBigInt64(8, BigInt(count), true);
  view.setUint16(16, sketch.minK, true);
  view.setUint8(18, levels.length);
  // Where each level starts in the library's array, whose free space comes first.
  let position = sketch.capacity() - sketch.retained();
  levels.forEach((level, height) => {
    view.setInt32(FULL_PREAMBLE + 4 * height, position, true);
    position += level.length;
  });
  return bytes;
}

function readLevels(sketch: KllSketch, view: DataView, kind: ItemKind): void {
  const starts = Array.from({ length: view.getUint8(18) }, (_, height) =>
    view.getInt32(FULL_PREAMBLE + 4 * height, true),
  );
  const itemAt = (at: number): Long => kind.read(view, FULL_PREAMBLE + 4 * starts.length + at * kind.width);
  if (starts.length === 0) throw new RangeError('There are no levels');
  sketch.count = Number(view.getBigInt64(8, true));
  sketch.minK = view.getUint16(16, true);
  [sketch.min, sketch.max] = [itemAt(0), itemAt(1)];
  sketch.levels = starts.map(() => []);
  const ends = [...starts.slice(1), sketch.capacity()];
  sketch.levels.forEach((level, height) => {
    for (let at = starts[height]; at < ends[height]; at++) level.push(itemAt(2 + at - starts[0]));
  });
  sketch.levels[0].reverse();
}

export function invalidKll(problem: string): SparkRuntimeException {
  return new SparkRuntimeException('KLL_INVALID_INPUT_SKETCH_BUFFER', problem);
}

export function readKll(bytes: Uint8Array, kind: ItemKind): KllSketch {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (bytes[2] !== FAMILY || bytes[1] > 2) throw new RangeError('The preamble is of another form');
    const sketch = new KllSketch(view.getUint16(4, true));
    if (bytes[3] & FLAG.single) sketch.add(kind.read(view, SHORT_PREAMBLE));
    else if (!(bytes[3] & FLAG.empty)) readLevels(sketch, view, kind);
    return sketch;
  } catch (error) {
    throw error instanceof RangeError ? invalidKll('The bytes are not a KLL sketch.') : error;
  }
}
