/** Arrays as NumPy prints them with its default options. */
import { repr } from '../../../core/python-repr.js';
import { list } from '../protocols/iteration.js';
import { format } from '../text/format-spec.js';
import { dtypeOf, flatItems, isNested, shapeOf, type AnyArray } from './arrays.js';

const PRECISION = 8;
const LINE_WIDTH = 75;
const SUMMARY_THRESHOLD = 1000;
const EDGE_ITEMS = 3;
const GAP = Symbol('...');

type Formatter = (item: unknown) => string;

function shortest(value: number, isSingle: boolean): number {
  if (!isSingle) return value;
  const candidates = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return candidates.find((candidate) => Math.fround(candidate) === value) ?? value;
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}

function floatFormatter(items: readonly unknown[], isSingle: boolean): Formatter {
  const finite = items.map(Number).filter(Number.isFinite);
  const sizes = finite.map(Math.abs).filter((size) => size > 0);
  const [smallest, largest] = [Math.min(...sizes), Math.max(...sizes)];
  const isScientific = largest >= (isSingle ? 1e6 : 1e8) || smallest < 1e-4 || largest / smallest > 1000;
  const partsOf = (value: number): string[] => {
    const [whole, fraction, exponent = ''] = format(
      shortest(value, isSingle),
      `.${PRECISION}${isScientific ? 'e' : 'f'}`,
    ).split(/[.e]/);
    return [whole, fraction.replace(/0+$/, ''), exponent && `e${exponent}`];
  };
  const [wholeWidth, fractionWidth, exponentWidth] = [0, 1, 2].map((part) =>
    widest(finite.map((value) => partsOf(value)[part])),
  );
  const others = items.map(Number).filter((value) => !Number.isFinite(value));
  const width = Math.max(
    finite.length > 0 ? wholeWidth + 1 + fractionWidth + exponentWidth : 0,
    widest(others.map((value) => repr(value))),
  );
  return (item) => {
    if (!Number.isFinite(Number(item))) return repr(item).padStart(width);
    const [whole, fraction, exponent] = partsOf(Number(item));
    return `${whole}.${fraction.padEnd(fractionWidth, isScientific ? '0' : ' ')}${exponent}`.padStart(width);
  };
}

function formatterFor(dtype: string, items: readonly unknown[]): Formatter {
  if (dtype.startsWith('float')) return floatFormatter(items, dtype === 'float32');
  if (dtype === 'bool') return (item) => repr(item).padStart('False'.length);
  const width = dtype.startsWith('int') ? widest(items.map(String)) : 0;
  return (item) => repr(item).padStart(width);
}

function wrapped(words: readonly string[], separator: string, indent: number, width: number): string {
  const lines = [''];
  words.forEach((word, i) => {
    const line = lines[lines.length - 1];
    if (line !== '' && indent + line.length + word.length > width - 1) lines.push('');
    lines[lines.length - 1] += word + (i === words.length - 1 ? '' : separator);
  });
  return lines.map((line, i) => (i === lines.length - 1 ? line : line.trimEnd())).join(`\n${' '.repeat(indent)}`);
}

function arrayText(values: AnyArray, separator: string, margin: number, width: number): string {
  const isLong = flatItems(values).length > SUMMARY_THRESHOLD;
  const shown = (part: AnyArray): unknown[] => {
    const items = list(part);
    return isLong && items.length > 2 * EDGE_ITEMS
      ? [...items.slice(0, EDGE_ITEMS), GAP, ...items.slice(-EDGE_ITEMS)]
      : items;
  };
  const leaves = (part: AnyArray): unknown[] => {
    const items = shown(part).filter((item) => item !== GAP);
    return isNested(part) ? (items as AnyArray[]).flatMap(leaves) : items;
  };
  const formatItem = formatterFor(dtypeOf(values), leaves(values));
  const write = (part: AnyArray, depth: number): string => {
    const indent = margin + depth + 1;
    const writeItem: Formatter = isNested(part) ? (row) => write(row as AnyArray, depth + 1) : formatItem;
    const texts = shown(part).map((item) => (item === GAP ? '...' : writeItem(item)));
    const rowBreak = separator.trim() + '\n'.repeat(shapeOf(part).length - 1) + ' '.repeat(indent);
    return `[${isNested(part) ? texts.join(rowBreak) : wrapped(texts, separator, indent, width - depth)}]`;
  };
  return write(values, 0);
}

export function arrayStr(values: AnyArray): string {
  return arrayText(values, ' ', 0, LINE_WIDTH);
}

export function dtypeText(values: AnyArray): string {
  const dtype = dtypeOf(values);
  return dtype === 'str' ? `<U${widest(flatItems(values))}` : dtype;
}

export function arrayRepr(values: AnyArray): string {
  const text = `array(${arrayText(values, ', ', 'array('.length, LINE_WIDTH - 1)}`;
  const dtype = dtypeText(values);
  if (values.length > 0 && ['float64', 'int64', 'bool'].includes(dtype)) return `${text})`;
  const suffix = `dtype=${dtype.startsWith('<') ? repr(dtype) : dtype})`;
  const fits = text.length - text.lastIndexOf('\n') + 1 + suffix.length <= LINE_WIDTH;
  return `${text},${fits ? ' ' : '\n      '}${suffix}`;
}
