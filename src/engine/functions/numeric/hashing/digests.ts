import { BINARY, LONG, STRING } from '../../../../core/data-type.js';
import { SparkRuntimeException } from '../../../../core/errors.js';
import { host } from '../../../../core/host.js';
import { once } from '../../../../core/once.js';
import * as arg from '../../arguments.js';
import { scalar, type FunctionTable } from '../../definition.js';

/** The type comes from `process`, because even an import of types would tie the browser entry to Node. */
type Crypto = ReturnType<typeof process.getBuiltinModule<'node:crypto'>>;

export const nodeCrypto = once(() => host.load<Crypto>('node:crypto'));

const crcTable = once(() =>
  Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  }),
);

function crc32(bytes: Uint8Array): number {
  const table = crcTable();
  return ~bytes.reduce((crc, byte) => table[(crc ^ byte) & 255] ^ (crc >>> 8), -1) >>> 0;
}

function digest(algorithm: string, bytes: Uint8Array): string {
  return nodeCrypto().createHash(algorithm).update(bytes).digest('hex');
}

function sha2(bytes: Uint8Array, bits: number): string | null {
  return [0, 224, 256, 384, 512].includes(bits) ? digest(`sha${bits || 256}`, bytes) : null;
}

function hmac(key: Uint8Array, message: Uint8Array, algorithm: string): Uint8Array {
  if (!/^(?:md5|sha-?(?:1|224|256|384|512))$/i.test(algorithm)) {
    const problem = `\`hmac\` takes MD5, SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512, not '${algorithm}'.`;
    throw new SparkRuntimeException('INVALID_PARAMETER_VALUE.HMAC_ALGORITHM', problem);
  }
  if (key.length === 0)
    throw new SparkRuntimeException('INVALID_PARAMETER_VALUE.HMAC_CRYPTO_ERROR', 'The key is empty.');
  return new Uint8Array(nodeCrypto().createHmac(algorithm.replace('-', ''), key).update(message).digest());
}

const sha1 = scalar([arg.binary], STRING, (bytes) => digest('sha1', bytes));

export const digestFunctions: FunctionTable = {
  crc32: scalar([arg.binary], LONG, crc32),
  md5: scalar([arg.binary], STRING, (bytes) => digest('md5', bytes)),
  sha: sha1,
  sha1,
  sha2: scalar([arg.binary, arg.integer], STRING, sha2, { nullable: true }),
  hmac: scalar([arg.binary, arg.binary, arg.optional(arg.string, STRING, 'SHA-256')], BINARY, hmac, { nullable: true }),
};
