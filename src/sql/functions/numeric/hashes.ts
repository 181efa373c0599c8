/** Hashes, checksums and ciphers. */
import * as is from '../../../core/checkers.js';
import { PySparkValueError } from '../../../core/errors.js';
import { optional, required } from '../../../core/signature.js';
import type { Expression } from '../../../plan/expression.js';
import { columnOrName } from '../../column/arguments.js';
import { literalOf } from '../../column/literals.js';
import { lit } from '../basic.js';
import { col, sqlFunction, unary, variadic } from '../define.js';
import { columnParameter, optionalColumn } from '../parameters.js';

/** The 32-bit Murmur3 hash of the columns together. */
export const hash = variadic('hash');
/** The 64-bit xxHash of the columns together. */
export const xxhash64 = variadic('xxhash64');
/** The CRC-32 checksum, as a long. */
export const crc32 = unary('crc32');
/** The MD5 digest in hex. */
export const md5 = unary('md5');
/** The SHA-1 digest in hex. */
export const sha1 = unary('sha1');
/** The same as `sha1`. */
export const sha = unary('sha');

function digestLength(bits: number): Expression {
  if ([0, 224, 256, 384, 512].includes(bits)) return literalOf(bits);
  throw new PySparkValueError('VALUE_NOT_ALLOWED', `sha2(): 'numBits' must be 0, 224, 256, 384 or 512, not ${bits}.`);
}

/** The SHA-2 digest in hex. `numBits` is 224, 256, 384 or 512; 0 means 256. */
export const sha2 = sqlFunction('sha2', col, required('numBits', is.mapped(is.integer, digestLength)));

/** The keyed hash of a message, by default with SHA-256. */
export const hmac = sqlFunction(
  'hmac',
  columnParameter('key'),
  columnParameter('message'),
  optionalColumn('algorithm'),
);

const cipher = [
  columnParameter('input'),
  columnParameter('key'),
  optional('mode', columnOrName, lit('GCM')),
  optional('padding', columnOrName, lit('DEFAULT')),
] as const;
const aad = optional('aad', columnOrName, lit(''));

/** Encrypts with AES in GCM, CBC or ECB mode. The key has 16, 24 or 32 bytes. */
export const aes_encrypt = sqlFunction('aes_encrypt', ...cipher, optional('iv', columnOrName, lit('')), aad);
/** Undoes `aes_encrypt`. */
export const aes_decrypt = sqlFunction('aes_decrypt', ...cipher, aad);
/** `aes_decrypt`, with null where that fails. */
export const try_aes_decrypt = sqlFunction('try_aes_decrypt', ...cipher, aad);
