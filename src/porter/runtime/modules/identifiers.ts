/** Python's `hashlib` and `uuid` modules. */
import type * as Crypto from 'node:crypto';
import { PythonTypeError } from '../../../core/errors.js';
import { host } from '../../../core/host.js';
import { refuseOtherMembers, type Dynamic } from '../dynamic.js';

const crypto = (): typeof Crypto => host.load('node:crypto');

class Hash {
  readonly #state: Crypto.Hash;

  constructor(algorithm: string, data: unknown = new Uint8Array()) {
    this.#state = crypto().createHash(algorithm);
    this.update(data);
  }

  update(data: unknown): void {
    if (!(data instanceof Uint8Array)) throw new PythonTypeError('Strings must be encoded before hashing');
    this.#state.update(data);
  }

  hexdigest(): string {
    return this.#state.copy().digest('hex');
  }
}

refuseOtherMembers(Hash, 'hashlib');

const hasher =
  (algorithm: string) =>
  (data?: unknown): Hash =>
    new Hash(algorithm, data);

export const hashlib = { md5: hasher('md5'), sha1: hasher('sha1'), sha256: hasher('sha256'), sha512: hasher('sha512') };

export const uuid = {
  uuid4(): Dynamic {
    const text = crypto().randomUUID();
    return { hex: text.replaceAll('-', ''), __str__: () => text };
  },
};
