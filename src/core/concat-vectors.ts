import type { DataType } from './data-type.js';
import type { Datum } from './datum.js';
import { asStoredNumbers, DecimalVector, fromStoredNumbers } from './decimal-vector.js';
import { filledWith, lookUpCodes } from './gather.js';
import { PackedStrings } from './packed-strings.js';
import { ReorderedVector } from './reordered-vector.js';
import { asBooleans, isHeldAsNumber } from './vector-builder.js';
import {
  BooleanVector,
  DictionaryVector,
  ObjectVector,
  SequenceVector,
  type NumberVector,
  type Vector,
} from './vector.js';

/** Half of the longest string that V8 allows. */
const LONGEST_PACKED_TEXT = 1 << 28;

/** One vector after another, in the most compact storage that they all fit. */
export function concatVectors(type: DataType, parts: readonly Vector[]): Vector {
  if (parts.length === 1) return parts[0];
  const length = parts.reduce((total, part) => total + part.length, 0);
  const joined =
    joinSequences(parts, length) ??
    joinReordered(parts, length) ??
    joinNumbers(type, parts, length) ??
    joinDictionaries(parts, length) ??
    joinPacked(parts, length);
  if (joined) return joined;
  if (type.kind === 'boolean') return joinBooleans(parts.map(asBooleans), length);
  return joinObjects(type, parts, length);
}

function joinSequences(parts: readonly Vector[], length: number): Vector | undefined {
  const [first] = parts;
  if (!(first instanceof SequenceVector)) return undefined;
  let offset = 0;
  for (const part of parts) {
    if (!(part instanceof SequenceVector) || part.step !== first.step || part.start !== first.get(offset)) {
      return undefined;
    }
    offset += part.length;
  }
  return new SequenceVector(first.type, first.start, first.step, length);
}

function joinReordered(parts: readonly Vector[], length: number): Vector | undefined {
  if (parts.length === 0 || !parts.every((part) => part instanceof ReorderedVector)) return undefined;
  const { source } = parts[0];
  if (parts.some((part) => part.source !== source)) return undefined;
  const rows = parts.map((part) => part.rows);
  return new ReorderedVector(source, filledWith(new Int32Array(length), rows));
}

function joinNumbers(type: DataType, parts: readonly Vector[], length: number): Vector | undefined {
  if (!isHeldAsNumber(type) && !parts.some((part) => part instanceof DecimalVector)) return undefined;
  const numbers = parts.map((part) => asStoredNumbers(part));
  if (!numbers.every((part) => part !== undefined)) return undefined;
  const arrays = numbers.map((part) => part.values);
  const values = arrayCutInto(arrays) ?? filledWith(new Float64Array(length), arrays);
  return fromStoredNumbers(type, values, joinValidity(numbers, length));
}

/** The short last piece of a file is often the only one that is not packed. */
function joinPacked(given: readonly Vector[], length: number): Vector | undefined {
  const packedRows = given.reduce((total, part) => total + (part instanceof PackedStrings ? part.length : 0), 0);
  if (2 * packedRows <= length) return undefined;
  const { gap } = given.find((part) => part instanceof PackedStrings) as PackedStrings;
  const parts = given.map((part) => PackedStrings.of(part, gap));
  if (!parts.every((part) => part !== undefined)) return undefined;
  const texts = parts.map(({ text, edges }) => text.slice(edges[0], edges[edges.length - 1]));
  if (texts.reduce((total, text) => total + text.length, 0) > LONGEST_PACKED_TEXT) return undefined;
  const joined = new Int32Array(length + 1);
  let next = 0;
  for (const { edges } of parts) {
    const shift = joined[next] - edges[0];
    for (let row = 1; row < edges.length; row++) joined[++next] = edges[row] + shift;
  }
  return new PackedStrings(texts.join(''), joined, gap);
}

function joinBooleans(parts: readonly BooleanVector[], length: number): Vector {
  const arrays = parts.map((part) => part.values);
  return new BooleanVector(filledWith(new Uint8Array(length), arrays), joinValidity(parts, length));
}

function joinObjects(type: DataType, parts: readonly Vector[], length: number): Vector {
  const values = new Array<Datum>(length);
  let next = 0;
  for (const part of parts) {
    const given = part instanceof ObjectVector ? part.values : part.toArray();
    for (let row = 0; row < given.length; row++) values[next++] = given[row];
  }
  return new ObjectVector(type, values);
}

function joinValidity(parts: readonly (NumberVector | BooleanVector)[], length: number): Uint8Array | null {
  if (parts.every(({ valid }) => valid === null)) return null;
  const masks = parts.map((part) => part.valid ?? new Uint8Array(part.length).fill(1));
  return filledWith(new Uint8Array(length), masks);
}

/** Where the parts are consecutive slices of one array, that array serves with no copy. */
function arrayCutInto(parts: readonly Float64Array[]): Float64Array | undefined {
  if (parts.length === 0) return undefined;
  const { buffer, byteOffset } = parts[0];
  let length = 0;
  for (const part of parts) {
    if (part.buffer !== buffer || part.byteOffset !== byteOffset + length * part.BYTES_PER_ELEMENT) return undefined;
    length += part.length;
  }
  return new Float64Array(buffer, byteOffset, length);
}

function joinDictionaries(parts: readonly Vector[], length: number): Vector | undefined {
  if (parts.length === 0 || !parts.every((part) => part instanceof DictionaryVector)) return undefined;
  const { dictionary } = parts[0];
  if (parts.every((part) => part.dictionary === dictionary))
    return new DictionaryVector(
      filledWith(
        new Int32Array(length),
        parts.map((part) => part.codes),
      ),
      dictionary,
    );
  // A filter leaves few rows of a large dictionary, and merging would then cost more than it saves.
  if (parts.reduce((total, part) => total + part.dictionary.length, 0) > length) return undefined;
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(length);
  let offset = 0;
  for (const part of parts) {
    const recoded = new Int32Array(part.dictionary.length + 1).fill(-1);
    part.dictionary.forEach(
      (text, code) => (recoded[code + 1] = codeOf.get(text) ?? codeOf.set(text, codeOf.size).size - 1),
    );
    lookUpCodes(part.codes, recoded, codes.subarray(offset, (offset += part.length)));
  }
  return new DictionaryVector(codes, [...codeOf.keys()]);
}
