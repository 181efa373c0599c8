/** The names of columns and of index levels. */
import { Decimal } from '../../core/decimal.js';
import { IndexError, KeyError } from '../../core/errors.js';
import { Float } from '../../core/float.js';
import { repr, str } from '../../core/python-repr.js';
import { Duration } from '../../core/temporal-values.js';
import { tuple, Tuple, type Scalar } from '../../core/value.js';

/** A name as users give it: a value, or a `tuple(...)` with a part for each level. */
export type Name = Scalar | readonly Scalar[];

/** A name with one part for each level; null for a Series or a level that has none. */
export type Label = readonly Scalar[] | null;

export function isScalar(value: unknown): value is Scalar {
  if (typeof value !== 'object' || value === null) return value !== undefined && typeof value !== 'function';
  return [Float, Date, Duration, Decimal].some((kind) => value instanceof kind);
}

export function isName(value: unknown): value is Name {
  return isScalar(value) || (value instanceof Tuple && value.every(isScalar));
}

export function partsOf(name: Name): readonly Scalar[] {
  return Array.isArray(name) ? Array.from(name as Scalar[]) : [name as Scalar];
}

export function labelOf(name: Name | undefined): Label {
  return name === null || name === undefined ? null : partsOf(name);
}

export function nameOf(label: Label): Name {
  if (label === null) return null;
  return label.length === 1 ? label[0] : tuple(...label);
}

/** Equal for equal labels, as Python compares them: `1` is `1.0`. */
export function labelKey(label: Label): string {
  return repr(label?.map((part) => (part instanceof Float ? part.value : part)));
}

export function sameLabel(left: Label, right: Label): boolean {
  return left?.length === right?.length && startsWith(left, right ?? []);
}

export function sameLabels(left: readonly Label[], right: readonly Label[]): boolean {
  return left.length === right.length && left.every((label, at) => sameLabel(label, right[at]));
}

export function startsWith(label: Label, prefix: readonly Scalar[]): boolean {
  const isSame = (part: Scalar, at: number): boolean =>
    part === label?.[at] || (typeof part !== 'string' && labelKey([part]) === labelKey([label?.[at] ?? null]));
  return prefix.length <= (label?.length ?? 0) && prefix.every(isSame);
}

/** The name that a column takes in a Spark frame. */
export function labelText(label: Label): string {
  if (label === null) return '__none__';
  return label.length === 1 ? str(label[0]) : `(${label.map((part) => str(part)).join(', ')})`;
}

export function labelsOf(slots: readonly { label: Label }[]): Label[] {
  return slots.map((slot) => slot.label);
}

/** A label made as deep as the others, with empty parts. */
export function padded(label: Label, depth: number, filler = ''): Label {
  return label && [...label, ...Array<string>(Math.max(0, depth - label.length)).fill(filler)];
}

/** Orders labels as Python orders tuples. */
export function compareLabels(left: Label, right: Label): number {
  for (const [at, part] of (left ?? []).entries()) {
    const [mine, theirs] = [part?.valueOf() ?? '', right?.[at]?.valueOf() ?? ''];
    if (mine !== theirs) return mine < theirs ? -1 : 1;
  }
  return 0;
}

export function missingKey(name: unknown): KeyError {
  return new KeyError(repr(name));
}

/** The position of a level that is given by its name or its number. */
export function levelPosition(names: readonly Label[], level: Name): number {
  if (typeof level === 'number') {
    if (level >= -names.length && level < names.length) return level < 0 ? level + names.length : level;
    throw new IndexError(`Too many levels: the index has only ${names.length}, so ${level} is not a level number`);
  }
  const position = names.findIndex((name) => sameLabel(name, labelOf(level)));
  if (position < 0) throw new KeyError(`Level ${str(level)} not found`);
  return position;
}

/** Each label once, in the order first met. */
export function distinctLabels(labels: readonly Label[]): Label[] {
  return [...new Map(labels.map((label) => [labelKey(label), label])).values()];
}

/** What a dict holds for a column. A key may name only the outer levels. */
export function entryFor<T>(entries: readonly (readonly [Name, T])[], { label }: { label: Label }): T | undefined {
  return entries.find(([key]) => startsWith(label, partsOf(key)))?.[1];
}
