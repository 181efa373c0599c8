/** A vector as plain data, to pass between threads. */
import type { DataType } from './data-type.js';
import type { Datum } from './datum.js';
import { DecimalVector, fromStoredNumbers } from './decimal-vector.js';
import { PackedStrings } from './packed-strings.js';
import { vectorOf } from './vector-builder.js';
import { DictionaryVector, NumberVector, type Vector } from './vector.js';

export type VectorMessage =
  | { readonly kind: 'numbers'; readonly values: Float64Array; readonly valid: Uint8Array | null }
  | { readonly kind: 'dictionary'; readonly codes: Int32Array; readonly dictionary: readonly string[] }
  | { readonly kind: 'packed'; readonly text: string; readonly edges: Int32Array; readonly gap: number }
  | { readonly kind: 'values'; readonly values: readonly Datum[] };

export function messageOf(vector: Vector): VectorMessage {
  const numbers = vector instanceof DecimalVector ? vector.unscaled : vector;
  if (numbers instanceof NumberVector) return { kind: 'numbers', values: numbers.values, valid: numbers.valid };
  if (vector instanceof DictionaryVector)
    return { kind: 'dictionary', codes: vector.codes, dictionary: vector.dictionary };
  if (vector instanceof PackedStrings)
    return { kind: 'packed', text: vector.text, edges: vector.edges, gap: vector.gap };
  return { kind: 'values', values: vector.toArray() };
}

export function vectorFrom(message: VectorMessage, type: DataType): Vector {
  switch (message.kind) {
    case 'numbers':
      return fromStoredNumbers(type, message.values, message.valid);
    case 'dictionary':
      return new DictionaryVector(message.codes, message.dictionary);
    case 'packed':
      return new PackedStrings(message.text, message.edges, message.gap);
    case 'values':
      return vectorOf(type, message.values);
  }
}

export function buffersOf(messages: readonly VectorMessage[]): ArrayBuffer[] {
  const arrays = messages
    .flatMap((message): unknown[] => Object.values(message))
    .filter((part) => ArrayBuffer.isView(part));
  return [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))];
}
