/** Many string functions also take binary values, and then count bytes. */
import { joinBytes } from '../../../core/bytes.js';
import type { DataType } from '../../../core/data-type.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { characterCount, sliceCharacters } from './code-points.js';

export type TextOrBytes = string | Uint8Array;

/** Well below the most that a call can take. */
const MAX_ARGUMENTS = 8192;

export const textOrBytes = arg.either<TextOrBytes>(arg.string, arg.binary);

export function typeOfFirst([first]: readonly Node[]): DataType {
  return first.type;
}

export function areAllBinary(nodes: readonly Node[]): boolean {
  return nodes.length > 0 && nodes.every((node) => node.type.kind === 'binary');
}

export function lengthOf(value: TextOrBytes): number {
  return typeof value === 'string' ? characterCount(value) : value.length;
}

export function sliceOf(value: TextOrBytes, start: number, end?: number): TextOrBytes {
  return typeof value === 'string' ? sliceCharacters(value, start, end) : value.slice(start, end);
}

/** The parts are all strings or all bytes. */
export function joinParts(parts: readonly TextOrBytes[]): TextOrBytes {
  return parts[0] instanceof Uint8Array ? joinBytes(parts as Uint8Array[]) : parts.join('');
}

/** Each byte as the character of that code, so that string methods can search bytes. */
export function bytesAsCharacters(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += MAX_ARGUMENTS)
    text += String.fromCharCode(...bytes.subarray(at, at + MAX_ARGUMENTS));
  return text;
}

export function charactersAsBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
