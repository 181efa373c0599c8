/** AES as Spark lays it out: the initialisation vector, the cipher text, and in GCM mode the tag. */
import { joinBytes } from '../../../../core/bytes.js';
import { BINARY, STRING } from '../../../../core/data-type.js';
import { SparkRuntimeException } from '../../../../core/errors.js';
import * as arg from '../../arguments.js';
import { scalar, type FunctionTable } from '../../definition.js';
import { orNull } from '../../try-form.js';
import { nodeCrypto } from './digests.js';

const TAG_LENGTH = 16;

const MODES: ReadonlyMap<string, { ivLength: number; padding: string }> = new Map([
  ['ECB', { ivLength: 0, padding: 'PKCS' }],
  ['CBC', { ivLength: 16, padding: 'PKCS' }],
  ['GCM', { ivLength: 12, padding: 'NONE' }],
]);

interface Scheme {
  /** Typed as a GCM cipher whatever the mode, since those have every method that we call. */
  readonly algorithm: 'aes-128-gcm';
  readonly ivLength: number;
  readonly isAuthenticated: boolean;
}

function schemeFor(key: Uint8Array, mode: string, padding: string, aad: Uint8Array): Scheme {
  if (![16, 24, 32].includes(key.length)) {
    const problem = `An AES key has 16, 24 or 32 bytes, not ${key.length}.`;
    throw new SparkRuntimeException('INVALID_PARAMETER_VALUE.AES_KEY_LENGTH', problem);
  }
  const known = MODES.get(mode.toUpperCase());
  if (!known || !['DEFAULT', known.padding].includes(padding.toUpperCase())) {
    throw new SparkRuntimeException('UNSUPPORTED_FEATURE.AES_MODE', `AES has no mode ${mode} with padding ${padding}.`);
  }
  const isAuthenticated = mode.toUpperCase() === 'GCM';
  if (aad.length > 0 && !isAuthenticated) {
    throw new SparkRuntimeException(
      'UNSUPPORTED_FEATURE.AES_MODE_AAD',
      `AES in ${mode} mode takes no additional data.`,
    );
  }
  return {
    algorithm: `aes-${8 * key.length}-${mode.toLowerCase()}` as Scheme['algorithm'],
    ivLength: known.ivLength,
    isAuthenticated,
  };
}

function encrypt(
  input: Uint8Array,
  key: Uint8Array,
  mode: string,
  padding: string,
  givenIv: Uint8Array,
  aad: Uint8Array,
): Uint8Array {
  const { algorithm, ivLength, isAuthenticated } = schemeFor(key, mode, padding, aad);
  if (givenIv.length > 0 && givenIv.length !== ivLength) {
    const condition = ivLength === 0 ? 'UNSUPPORTED_FEATURE.AES_MODE_IV' : 'INVALID_PARAMETER_VALUE.AES_IV_LENGTH';
    throw new SparkRuntimeException(condition, `The iv of AES in ${mode} mode has ${ivLength} bytes.`);
  }
  const iv = givenIv.length > 0 ? givenIv : nodeCrypto().randomBytes(ivLength);
  const cipher = nodeCrypto().createCipheriv(algorithm, key, iv);
  if (isAuthenticated) cipher.setAAD(aad);
  return joinBytes([iv, cipher.update(input), cipher.final(), ...(isAuthenticated ? [cipher.getAuthTag()] : [])]);
}

function decrypt(input: Uint8Array, key: Uint8Array, mode: string, padding: string, aad: Uint8Array): Uint8Array {
  const { algorithm, ivLength, isAuthenticated } = schemeFor(key, mode, padding, aad);
  const { createDecipheriv } = nodeCrypto();
  const end = Math.max(input.length - (isAuthenticated ? TAG_LENGTH : 0), ivLength);
  try {
    const options = isAuthenticated ? { authTagLength: TAG_LENGTH } : {};
    const cipher = createDecipheriv(algorithm, key, input.subarray(0, ivLength), options);
    if (isAuthenticated) cipher.setAAD(aad).setAuthTag(input.subarray(end));
    return joinBytes([cipher.update(input.subarray(ivLength, end)), cipher.final()]);
  } catch (cause) {
    const problem = 'The input cannot be decrypted with this key, mode and additional data.';
    throw new SparkRuntimeException('INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR', problem, { cause });
  }
}

const optionalBytes = arg.optional(arg.binary, STRING, '');
const common = [
  arg.binary,
  arg.binary,
  arg.optional(arg.string, STRING, 'GCM'),
  arg.optional(arg.string, STRING, 'DEFAULT'),
] as const;
const NULLABLE = { nullable: true };

export const aesFunctions: FunctionTable = {
  aes_encrypt: scalar([...common, optionalBytes, optionalBytes], BINARY, encrypt, NULLABLE),
  aes_decrypt: scalar([...common, optionalBytes], BINARY, decrypt, NULLABLE),
  try_aes_decrypt: scalar([...common, optionalBytes], BINARY, orNull(decrypt), NULLABLE),
};
