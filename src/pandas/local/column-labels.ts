import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { IndexError } from '../../core/errors.js';
import { INSPECT } from '../../core/python-repr.js';
import { slicePositions } from '../../core/slice-positions.js';
import { Slice } from '../../core/slice.js';
import { indexText } from '../../display/pandas/index-text.js';
import { isListLike, itemsOf, type ListLike } from '../calling/arguments.js';
import type { Index } from '../indexes/row-index.js';
import { checkedPosition, maskedPositions } from '../indexing/positions.js';
import { labelLevels } from '../io/grid.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelKey, labelOf, missingKey, nameOf, type Label, type Name } from '../model/labels.js';
import { indexOf } from '../model/pandas-object.js';
import { indexFromLabels } from './from-arrays.js';

/** The member of a full object that stands in for one that a light object lacks. */
export function borrowedMember(owner: object, name: string): unknown {
  const member: unknown = Reflect.get(owner, name);
  return typeof member === 'function' ? member.bind(owner) : member;
}

/** A frame's column labels. Reading them computes nothing, and they may mix names with numbers. */
export class ColumnLabels {
  /** @internal */
  readonly _labels: readonly Label[];
  #names: readonly Label[];
  #positions: Map<string, number> | undefined;
  readonly #onRename: ((names: readonly Label[]) => void) | undefined;

  /** @internal */
  constructor(labels: readonly Label[], names: readonly Label[], onRename?: (names: readonly Label[]) => void) {
    this._labels = labels;
    this.#names = names;
    this.#onRename = onRename;
  }

  get length(): number {
    return this._labels.length;
  }

  get size(): number {
    return this.length;
  }

  get names(): Name[] {
    return this.#names.map(nameOf);
  }

  set names(names: readonly Name[]) {
    this.#names = this.#names.map((_, depth) => labelOf(names[depth]));
    this.#onRename?.(this.#names);
  }

  get name(): Name {
    return this.#names.length === 1 ? nameOf(this.#names[0]) : null;
  }

  set name(name: Name) {
    this.names = [name];
  }

  get values(): Name[] {
    return this.tolist();
  }

  tolist(): Name[] {
    return this._labels.map(nameOf);
  }

  to_list(): Name[] {
    return this.tolist();
  }

  /** Python's `name in df.columns`. */
  includes(name: Name): boolean {
    return this._find(name) >= 0;
  }

  get_loc(name: Name): number {
    if (!this.includes(name)) throw missingKey(name);
    return this._find(name);
  }

  /** One label by its position, or several by a slice, by positions or by a mask. */
  getitem(key: number): Name;
  getitem(key: Slice | ListLike<number | boolean>): LocalIndex;
  getitem(key: number | Slice | ListLike<number | boolean>): Name | LocalIndex {
    if (key instanceof Slice) return this.#taken(slicePositions(key, this.length));
    if (isListLike(key)) {
      const items = itemsOf(key);
      return this.#taken(maskedPositions(items, this.length) ?? items.map(checkedPosition));
    }
    const label = this._labels.at(key);
    if (label === undefined) throw new IndexError(`index ${key} is out of bounds for ${this.length} labels`);
    return nameOf(label);
  }

  [Symbol.iterator](): Iterator<Name> {
    return this.tolist()[Symbol.iterator]();
  }

  toString(): string {
    return indexText(labelLevels(this._labels, this.#names));
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** @internal The position of a label, or -1. */
  _find(name: Name): number {
    this.#positions ??= new Map(this._labels.map((label, at) => [labelKey(label), at] as const).reverse());
    return this.#positions.get(labelKey(labelOf(name))) ?? -1;
  }

  /** @internal */
  _asIndex(): Index {
    const index = indexFromLabels(this._labels, this.#names);
    return indexOf(InternalFrame.local({ index, data: [] }, { columnNames: [null], flavor: 'pandas' }));
  }

  #taken(positions: readonly number[]): LocalIndex {
    return localIndexOf(
      positions.map((at) => labelOf(this.getitem(at))),
      this.#names,
    );
  }
}

/** `df.columns`. It also has the methods of any other Index. */
export type LocalIndex = ColumnLabels & Omit<Index, keyof ColumnLabels> & { readonly [position: number]: Name };

export function localIndexOf(...args: ConstructorParameters<typeof ColumnLabels>): LocalIndex {
  return new ColumnLabels(...args) as LocalIndex;
}

onMissingMember<ColumnLabels>(ColumnLabels, (self, name) => {
  if (/^-?\d+$/.test(name)) return self.getitem(Number(name));
  return isProbe(name) ? undefined : borrowedMember(self._asIndex(), name);
});
