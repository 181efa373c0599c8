/** Jupyter's and `pprint`'s layout: a container that does not fit on a line has one item a line. */
import { REPR } from '../../../core/python-repr.js';
import { Row } from '../../../core/row.js';
import { Tuple } from '../../../core/value.js';
import { entries, isDict } from '../builtins/dicts.js';
import { sorted } from '../builtins/sequences.js';
import { isObject, type Dynamic } from '../dynamic.js';
import { isNdArray } from '../numpy/arrays.js';
import { list } from '../protocols/iteration.js';
import { isClass, qualifiedName } from '../protocols/types.js';
import { repr } from './printing.js';

export interface Layout {
  readonly width: number;
  /** `pprint` lines a dict's values up after their keys. Jupyter writes a class as its bare name. Both sort sets. */
  readonly style: 'repr' | 'pprint' | 'jupyter';
  readonly sortsKeys: boolean;
}

const JUPYTER: Layout = { width: 79, style: 'jupyter', sortsKeys: false };

interface Container {
  readonly open: string;
  readonly close: string;
  readonly items: readonly (readonly [label: string, value: unknown])[];
}

function sortedIfPossible(items: unknown): Dynamic[] {
  const kinds = new Set(list(items).map((item) => typeof item));
  return kinds.size === 1 && !kinds.has('object') ? sorted(items) : list(items);
}

function containerOf(value: unknown, layout: Layout): Container | undefined {
  const unlabelled = (items: unknown[]): Container['items'] => items.map((item) => ['', item]);
  if (value instanceof Set && value.size > 0 && layout.style !== 'repr') {
    return { open: '{', close: '}', items: unlabelled(sortedIfPossible(value)) };
  }
  if (!isObject(value) || REPR in value || value instanceof Row || isNdArray(value)) return undefined;
  if (value instanceof Tuple) return { open: '(', close: value.length === 1 ? ',)' : ')', items: unlabelled(value) };
  if (Array.isArray(value)) return { open: '[', close: ']', items: unlabelled(list(value)) };
  if (!isDict(value)) return undefined;
  const values = new Map(entries(value));
  const keys = layout.sortsKeys ? sortedIfPossible([...values.keys()]) : [...values.keys()];
  return { open: '{', close: '}', items: keys.map((key) => [`${repr(key)}: `, values.get(key)]) };
}

function oneLine(value: unknown, layout: Layout): string {
  const container = containerOf(value, layout);
  if (!container) return isClass(value) && layout.style === 'jupyter' ? qualifiedName(value) : repr(value);
  return (
    container.open + container.items.map(([label, item]) => label + oneLine(item, layout)).join(', ') + container.close
  );
}

/** `column` is where the text starts, `indent` where its later lines do, and `after` how much follows it. */
function laidOut(value: unknown, layout: Layout, column: number, indent: number, after: number): string {
  const flat = oneLine(value, layout);
  const container = containerOf(value, layout);
  if (!container || column + flat.length + after <= layout.width) return flat;
  const { open, close, items } = container;
  const lines = items.map(([label, item], i) => {
    const start = (i === 0 ? column : indent) + 1 + label.length;
    const following = i === items.length - 1 ? after + close.length : 1;
    return label + laidOut(item, layout, start, layout.style === 'pprint' ? start : indent + 1, following);
  });
  return open + lines.join(`,\n${' '.repeat(indent + 1)}`) + close;
}

export function prettyText(value: unknown, layout: Layout = JUPYTER): string {
  return laidOut(value, layout, 0, 0, 0);
}

/** Python's `repr` of a list, a tuple or a dict, or `undefined` for anything else. */
export function containerRepr(value: unknown): string | undefined {
  const layout: Layout = { width: Infinity, style: 'repr', sortsKeys: false };
  return containerOf(value, layout) && oneLine(value, layout);
}
