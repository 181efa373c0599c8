/** The methods of `str`. Lengths and positions count code points, as in Python. */
import { PythonTypeError, ValueError } from '../../../core/errors.js';
import { sliceBounds, slicePositions } from '../../../core/slice-positions.js';
import { Slice } from '../../../core/slice.js';
import { tuple } from '../../../core/value.js';
import { withSignature } from '../calling.js';
import { NotImplemented, type Behaviour, type Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { typeName } from '../protocols/types.js';
import { pad } from '../text/format-spec.js';
import { formatFields, formatMethod, percentFormat } from '../text/interpolation.js';
import { isSpace, LINE_ENDS, SPACES, strip } from '../text/whitespace.js';
import { encode } from './bytes.js';
import { entries } from './dicts.js';
import { Dict } from './hashed-containers.js';
import { isInt, positionIn } from './numbers.js';
import { ord } from './scalars.js';

function codePoints(text: string): string | string[] {
  return /[\ud800-\udbff]/.test(text) ? [...text] : text;
}

const WORD = new RegExp(`[^${SPACES}]+`, 'g');
const LINE = new RegExp(`(?!$)([^${LINE_ENDS}]*)(?:\\r\\n|[^])?`, 'g');

function checkedSeparator(separator: unknown): string {
  if (typeof separator !== 'string') throw new PythonTypeError(`must be str, not ${typeName(separator)}`);
  if (separator === '') throw new ValueError('empty separator');
  return separator;
}

function split(text: string, separator: string | null = null, limit = -1): string[] {
  const parts = separator === null ? (text.match(WORD) ?? []) : text.split(checkedSeparator(separator));
  if (limit < 0 || parts.length <= limit) return [...parts];
  const rest =
    separator === null ? text.slice([...text.matchAll(WORD)][limit].index) : parts.slice(limit).join(separator);
  return [...parts.slice(0, limit), rest];
}

function reversed(text: string): string {
  return [...text].reverse().join('');
}

function rsplit(text: string, separator: string | null = null, limit = -1): string[] {
  return split(reversed(text), separator && reversed(separator), limit)
    .map(reversed)
    .reverse();
}

/** The part of the text between two optional positions, and where it starts. */
function between(text: string, start: unknown = null, end: unknown = null): [part: string, offset: number] {
  const points = [...text];
  const [from, to] = sliceBounds(new Slice(start, end, null), points.length);
  return [points.slice(from, to).join(''), from];
}

function finder(direction: 'indexOf' | 'lastIndexOf', mustFind: boolean) {
  return (text: string, wanted: string, start?: unknown, end?: unknown): number => {
    if (typeof wanted !== 'string') throw new PythonTypeError(`must be str, not ${typeName(wanted)}`);
    const [part, offset] = between(text, start, end);
    const position = part[direction](wanted);
    if (position < 0 && mustFind) throw new ValueError('substring not found');
    return position < 0 ? -1 : offset + [...part.slice(0, position)].length;
  };
}

function affixTest(side: 'startsWith' | 'endsWith') {
  return (text: string, affixes: string | string[], start?: unknown, end?: unknown): boolean =>
    [affixes].flat().some((affix) => between(text, start, end)[0][side](affix));
}

function replace(text: string, old: string, fresh: string, count = -1): string {
  if (typeof old !== 'string' || typeof fresh !== 'string') throw new PythonTypeError('replace() takes two strings');
  let left = count < 0 ? Infinity : count;
  // An empty string would also match inside a surrogate pair.
  return text.replaceAll(old === '' ? /(?:)/gu : old, (found) => (left-- > 0 ? fresh : found));
}

function count(text: string, wanted: string, start?: unknown, end?: unknown): number {
  const [part] = between(text, start, end);
  return wanted === '' ? [...part].length + 1 : part.split(checkedSeparator(wanted)).length - 1;
}

function join(separator: string, items: unknown): string {
  const parts = list(items);
  const wrong = parts.findIndex((part) => typeof part !== 'string');
  if (wrong >= 0) {
    throw new PythonTypeError(`sequence item ${wrong}: expected str instance, ${typeName(parts[wrong])} found`);
  }
  return parts.join(separator);
}

/** With an odd width, Python puts the spare character on the left. */
function center(text: string, width: number, fill?: string): string {
  return width % 2 === 0 ? pad(text, width, '^', fill) : reversed(pad(reversed(text), width, '^', fill));
}

function maketrans(from: unknown, to = '', dropped = ''): Dynamic {
  const pairs =
    typeof from === 'string' ? [...from].map((character, i) => [character, ord([...to][i])]) : entries(from);
  const all = [...pairs, ...[...dropped].map((character) => [character, null])];
  return new Dict(all.map(([key, value]) => [typeof key === 'string' ? ord(key) : key, value]));
}

function capitalize(text: string): string {
  const [first = '', ...rest] = text;
  return first.toUpperCase() + rest.join('').toLowerCase();
}

function title(text: string): string {
  return text.replace(/\p{Cased}+/gu, capitalize);
}

function partition(text: string, separator: string, position: number): unknown {
  return tuple(text.slice(0, position), separator, text.slice(position + separator.length));
}

function repeat(text: string, count: unknown): unknown {
  if (isInt(count)) return text.repeat(Math.max(0, Number(count)));
  throw new PythonTypeError(`can't multiply sequence by non-int of type '${typeName(count)}'`);
}

function translate(text: string, table: Map<number, Dynamic>): string {
  return text.replace(/[^]/gu, (character) => {
    const code = character.codePointAt(0) as number;
    const mapped: unknown = table.has(code) ? (table.get(code) ?? '') : character;
    return typeof mapped === 'number' ? String.fromCodePoint(mapped) : String(mapped);
  });
}

export const STRING: Behaviour<string> = {
  methods: {
    upper: (self) => self.toUpperCase(),
    lower: (self) => self.toLowerCase(),
    casefold: (self) => self.toUpperCase().toLowerCase(),
    swapcase: (self) => self.replace(/[^]/gu, (c) => (c === c.toUpperCase() ? c.toLowerCase() : c.toUpperCase())),
    capitalize,
    title,
    strip: (self, characters) => strip(self, characters),
    lstrip: (self, characters) => strip(self, characters, 'start'),
    rstrip: (self, characters) => strip(self, characters, 'end'),
    removeprefix: (self, prefix) => (self.startsWith(prefix) ? self.slice(prefix.length) : self),
    removesuffix: (self, suffix) => (self.endsWith(suffix) ? self.slice(0, self.length - suffix.length) : self),
    split: withSignature('split(self, sep?, maxsplit?)', split),
    rsplit: withSignature('rsplit(self, sep?, maxsplit?)', rsplit),
    splitlines: withSignature('splitlines(self, keepends?)', (self: string, keepsEnds) =>
      Array.from(self.matchAll(LINE), ([whole, line]) => (keepsEnds ? whole : line)),
    ),
    partition: (self, separator) =>
      self.includes(checkedSeparator(separator))
        ? partition(self, separator, self.indexOf(separator))
        : tuple(self, '', ''),
    rpartition: (self, separator) =>
      self.includes(checkedSeparator(separator))
        ? partition(self, separator, self.lastIndexOf(separator))
        : tuple('', '', self),
    expandtabs: (self, size = 8) =>
      self.replace(/([^\t\n]*)\t/g, (_, run: string) => run + ' '.repeat(size - ([...run].length % size))),
    join,
    replace,
    translate,
    maketrans: (_, from, to, dropped) => maketrans(from, to, dropped),
    find: finder('indexOf', false),
    rfind: finder('lastIndexOf', false),
    index: finder('indexOf', true),
    rindex: finder('lastIndexOf', true),
    count,
    startswith: affixTest('startsWith'),
    endswith: affixTest('endsWith'),
    ljust: (self, width, fill) => pad(self, width, '<', fill),
    rjust: (self, width, fill) => pad(self, width, '>', fill),
    center,
    zfill: (self, width) =>
      self.replace(
        /^([-+]?)([^]*)$/,
        (_, sign: string, rest: string) => sign + pad(rest, width - sign.length, '>', '0'),
      ),
    isdigit: (self) => /^[\p{Nd}²³¹]+$/u.test(self),
    isdecimal: (self) => /^\p{Nd}+$/u.test(self),
    isnumeric: (self) => /^\p{N}+$/u.test(self),
    isalpha: (self) => /^\p{L}+$/u.test(self),
    isalnum: (self) => /^[\p{L}\p{N}]+$/u.test(self),
    isascii: (self) => [...self].every((character) => character < '\x80'),
    isidentifier: (self) => /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(self),
    isspace: (self) => self !== '' && [...self].every(isSpace),
    isupper: (self) => self === self.toUpperCase() && self !== self.toLowerCase(),
    islower: (self) => self === self.toLowerCase() && self !== self.toUpperCase(),
    istitle: (self) => self === title(self) && self !== self.toLowerCase(),
    format: (self, ...args) => formatMethod(self, ...args),
    format_map: (self, values) => formatFields(self, [], values),
    encode: withSignature('encode(self, encoding?, errors?)', (self, encoding, errors) =>
      encode(self, encoding, errors),
    ),
    __len__: (self) => codePoints(self).length,
    __contains__(self, part) {
      if (typeof part === 'string') return self.includes(part);
      throw new PythonTypeError(`'in <string>' requires string as left operand, not ${typeName(part)}`);
    },
    __getitem__(self, index) {
      const points = codePoints(self);
      if (!(index instanceof Slice)) return points[positionIn(index, points.length, 'string')];
      return slicePositions(index, points.length)
        .map((position) => points[position])
        .join('');
    },
    __add__: (self, other) => (typeof other === 'string' ? self + other : NotImplemented),
    __mul__: repeat,
    __rmul__: repeat,
    __mod__: (self, values) => percentFormat(self, values),
  },
};
