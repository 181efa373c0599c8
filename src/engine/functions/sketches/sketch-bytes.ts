/** The serial forms of DataSketches, so that Spark reads our sketches and we read its. Numbers are little-endian. */
import { SparkRuntimeException } from '../../../core/errors.js';
import { EMPTY_SKETCH, isEmpty, MAX_THETA, sortedHashes, type Sketch } from './theta-sketch.js';

const FAMILY = { theta: 3, tuple: 9 };
const FLAG = { compact: 0x0a, empty: 0x04, ordered: 0x10, single: 0x20 };
/** The hash of the library's default seed. */
const SEED_HASH = 0x93cc;
/** The bits of the float 1. */
const SAMPLING_PROBABILITY = 0x3f800000;

export interface Summary {
  readonly value: number;
  /** The position of its mode in `SUMMARY_MODES`. */
  readonly mode: number;
}

export type SummaryKind = 'double' | 'integer';

class ByteWriter {
  readonly bytes: number[] = [];

  write(value: number | bigint, width = 1): this {
    for (let at = 0n; at < width; at++) this.bytes.push(Number((BigInt(value) >> (8n * at)) & 255n));
    return this;
  }

  header(...fields: number[]): this {
    this.bytes.push(...fields);
    return this.write(SEED_HASH, 2);
  }
}

/** A sketch of no entries or one has a short preamble, and one that samples a long one. */
function preambleWords({ theta, entries }: Sketch<unknown>): number {
  if (theta < MAX_THETA) return 3;
  return entries.size > 1 ? 2 : 1;
}

function writePreamble(writer: ByteWriter, sketch: Sketch<unknown>, afterCount = 0): ByteWriter {
  const words = preambleWords(sketch);
  if (words > 1) writer.write(sketch.entries.size, 4).write(afterCount, 4);
  return words > 2 ? writer.write(sketch.theta, 8) : writer;
}

function readPreamble(view: DataView): { count: number; theta: bigint; offset: number } {
  const words = view.getUint8(0) & 63;
  const count = words > 1 ? view.getUint32(8, true) : Number(view.byteLength > 8);
  return { count, theta: words > 2 ? view.getBigUint64(16, true) : MAX_THETA, offset: 8 * words };
}

/** Version 4 packs the gaps between the sorted hashes into as few bits as the widest needs. */
function writePacked(sketch: Sketch<unknown>): number[] {
  const gaps = sortedHashes(sketch).map((hash, at, all) => (hash - (all[at - 1] ?? 0n)).toString(2));
  const width = gaps.reduce((widest, gap) => Math.max(widest, gap.length), 0);
  const countWidth = Math.ceil(gaps.length.toString(2).length / 8);
  const samples = sketch.theta < MAX_THETA;
  const writer = new ByteWriter().header(
    samples ? 2 : 1,
    4,
    FAMILY.theta,
    width,
    countWidth,
    FLAG.compact | FLAG.ordered,
  );
  if (samples) writer.write(sketch.theta, 8);
  writer.write(gaps.length, countWidth);
  const bits = gaps.map((gap) => gap.padStart(width, '0')).join('');
  for (let at = 0; at < bits.length; at += 8) writer.write(parseInt(bits.slice(at, at + 8).padEnd(8, '0'), 2));
  return writer.bytes;
}

function readPacked(view: DataView, bytes: Uint8Array): Sketch<null> {
  const [words, , , width, countWidth] = bytes;
  const start = 8 * words + countWidth;
  const count = bytes.subarray(8 * words, start).reduceRight((total, byte) => total * 256 + byte, 0);
  const bits = Array.from(bytes.subarray(start), (byte) => byte.toString(2).padStart(8, '0')).join('');
  if (width === 0 || count * width > bits.length) throw new RangeError('The hashes are cut short');
  const entries = new Map<bigint, null>();
  for (let at = 0, hash = 0n; at < count; at++) {
    entries.set((hash += BigInt(`0b${bits.slice(at * width, (at + 1) * width)}`)), null);
  }
  return { theta: words > 1 ? view.getBigUint64(8, true) : MAX_THETA, entries };
}

export function writeTheta(sketch: Sketch<unknown>): Uint8Array {
  const words = preambleWords(sketch);
  const flags = FLAG.compact | FLAG.ordered;
  if (isEmpty(sketch)) return Uint8Array.of(1, 3, FAMILY.theta, 0, 0, flags | FLAG.empty, 0, 0);
  if (words > 1 && sketch.entries.size > 0) return Uint8Array.from(writePacked(sketch));
  const writer = new ByteWriter().header(words, 3, FAMILY.theta, 0, 0, words === 1 ? flags | FLAG.single : flags);
  writePreamble(writer, sketch, SAMPLING_PROBABILITY);
  for (const hash of sketch.entries.keys()) writer.write(hash, 8);
  return Uint8Array.from(writer.bytes);
}

export function writeTuple(sketch: Sketch<Summary>, kind: SummaryKind): Uint8Array {
  const flags = isEmpty(sketch) ? FLAG.compact | FLAG.empty : FLAG.compact;
  const writer = writePreamble(new ByteWriter().header(preambleWords(sketch), 3, FAMILY.tuple, 1, 0, flags), sketch);
  const view = new DataView(new ArrayBuffer(8));
  for (const hash of sortedHashes(sketch)) {
    const { value, mode } = sketch.entries.get(hash) as Summary;
    view.setFloat64(0, value);
    writer.write(hash, 8);
    if (kind === 'double') writer.write(view.getBigUint64(0), 8).write(mode);
    else writer.write(value, 4).write(mode);
  }
  return Uint8Array.from(writer.bytes);
}

/** Reading past the end raises a `RangeError`, which becomes Spark's error for a malformed sketch. */
function reading<Entry>(
  family: keyof typeof FAMILY,
  bytes: Uint8Array,
  read: (view: DataView) => Sketch<Entry>,
): Sketch<Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const isKnown = bytes[2] === FAMILY[family] && (bytes[1] === 3 || (bytes[1] === 4 && family === 'theta'));
    if (isKnown && view.getUint8(5) & FLAG.empty) return EMPTY_SKETCH;
    if (isKnown && view.getUint16(6, true) === SEED_HASH) return read(view);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const condition = `${family.toUpperCase()}_INVALID_INPUT_SKETCH_BUFFER`;
  throw new SparkRuntimeException(condition, `The bytes are not a ${family} sketch of the expected kind.`);
}

function readEntries<Entry>(view: DataView, width: number, entryAt: (offset: number) => Entry): Sketch<Entry> {
  const { count, theta, offset } = readPreamble(view);
  if (offset + count * width !== view.byteLength) throw new RangeError('The entries have another width');
  const entries = new Map<bigint, Entry>();
  for (let at = offset; at < view.byteLength; at += width) entries.set(view.getBigUint64(at, true), entryAt(at + 8));
  return { theta, entries };
}

export function readTheta(bytes: Uint8Array): Sketch<null> {
  return reading('theta', bytes, (view) =>
    bytes[1] === 4 ? readPacked(view, bytes) : readEntries(view, 8, () => null),
  );
}

export function readTuple(bytes: Uint8Array, kind: SummaryKind): Sketch<Summary> {
  const width = kind === 'double' ? 8 : 4;
  return reading('tuple', bytes, (view) =>
    readEntries(view, 8 + width + 1, (at) => ({
      value: kind === 'double' ? view.getFloat64(at, true) : view.getInt32(at, true),
      mode: view.getUint8(at + width),
    })),
  );
}
