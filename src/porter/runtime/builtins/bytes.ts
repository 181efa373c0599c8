/** Python's `bytes`, and the encodings of text. */
import { NotSupportedError, ValueError } from '../../../core/errors.js';
import { slicePositions } from '../../../core/slice-positions.js';
import { Slice } from '../../../core/slice.js';
import { withSignature } from '../calling.js';
import { NotImplemented, type Behaviour } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { format } from '../text/format-spec.js';
import { isInt, positionIn } from './numbers.js';
import { chr, ord } from './scalars.js';

function isUtf8(encoding: string): boolean {
  if (/^(?:utf-?8|ascii|latin-?1|iso-8859-1)$/i.test(encoding)) return /^utf/i.test(encoding);
  throw new NotSupportedError(`The encoding ${encoding}`);
}

function lastCode(encoding: string): number {
  return /^ascii$/i.test(encoding) ? 0x7f : 0xff;
}

/** What stands for a character or a byte that the encoding lacks. */
function substitute(errors: string, replacement: string, encoding: string): string {
  if (errors === 'strict') throw new ValueError(`the '${encoding}' codec cannot convert this text`);
  if (errors !== 'ignore' && errors !== 'replace') throw new NotSupportedError(`The error handler ${errors}`);
  return errors === 'replace' ? replacement : '';
}

export function encode(text: string, encoding = 'utf-8', errors = 'strict'): Uint8Array {
  if (isUtf8(encoding)) return new TextEncoder().encode(text);
  const kept = text.replace(/[^]/gu, (character) =>
    ord(character) > lastCode(encoding) ? substitute(errors, '?', encoding) : character,
  );
  return Uint8Array.from(kept, ord);
}

export function decode(data: Uint8Array, encoding = 'utf-8', errors = 'strict'): string {
  const invalid = (): string => substitute(errors, '\ufffd', encoding);
  if (!isUtf8(encoding))
    return Array.from(data, (byte) => (byte > lastCode(encoding) ? invalid() : chr(byte))).join('');
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(data);
  } catch {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(data).replaceAll('\ufffd', invalid);
  }
}

/** Python's `bytes` and `bytearray`. */
export const bytes = Object.assign(
  withSignature('bytes(source?, encoding?)', (source: unknown = 0, encoding?: string): Uint8Array => {
    if (typeof source === 'string') return encode(source, encoding);
    return isInt(source) ? new Uint8Array(Number(source)) : Uint8Array.from(list(source));
  }),
  { fromhex: (text: string): Uint8Array => Uint8Array.from(text.match(/\S\S/g) ?? [], (pair) => parseInt(pair, 16)) },
);

export const BYTES: Behaviour<Uint8Array> = {
  methods: {
    decode: withSignature('decode(self, encoding?, errors?)', decode),
    hex: (self) => Array.from(self, (byte) => format(byte, '02x')).join(''),
    __len__: (self) => self.length,
    __add__: (self, other) => (other instanceof Uint8Array ? Uint8Array.from([...self, ...other]) : NotImplemented),
    __getitem__: (self, index) =>
      index instanceof Slice
        ? Uint8Array.from(slicePositions(index, self.length), (position) => self[position])
        : self[positionIn(index, self.length, 'bytes')],
  },
};
