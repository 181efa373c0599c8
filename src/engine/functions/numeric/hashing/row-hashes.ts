/** `hash` and `xxhash64`, which hash values of any type. Each value's hash is the seed for the next. */
import { signedBytes } from '../../../../core/bytes.js';
import { holdsMap, INTEGER, LONG, structType, type DataType } from '../../../../core/data-type.js';
import { encodeUtf8 } from '../../../../core/datum-text.js';
import type { Datum, MapDatum } from '../../../../core/datum.js';
import { toLong, type Long } from '../../../../core/long.js';
import { mismatch } from '../../../expressions/mismatch.js';
import { nullAwareNode } from '../../../expressions/row-wise.js';
import * as arg from '../../arguments.js';
import { siteText, type FunctionDefinition, type FunctionTable } from '../../definition.js';
import { doubleBits, floatBits } from '../float-bits.js';
import { murmur3Bytes, murmur3Int, murmur3Long } from '../../../kernels/hashing/murmur3.js';
import { xxHashBytes, xxHashInt, xxHashLong } from './xxhash64.js';

interface Algorithm<Hash> {
  readonly seed: Hash;
  readonly int: (value: number, seed: Hash) => Hash;
  readonly long: (value: Long, seed: Hash) => Hash;
  readonly bytes: (value: Uint8Array, seed: Hash) => Hash;
}

type Hasher<Hash, Value = Datum> = (value: Value, seed: Hash) => Hash;

const MURMUR3: Algorithm<number> = { seed: 42, int: murmur3Int, long: murmur3Long, bytes: murmur3Bytes };
export const XX_HASH: Algorithm<bigint> = { seed: 42n, int: xxHashInt, long: xxHashLong, bytes: xxHashBytes };

function valueHasher<Hash>(algorithm: Algorithm<Hash>, type: DataType): Hasher<Hash, never> {
  const { int, long, bytes } = algorithm;
  switch (type.kind) {
    case 'long':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'day_time_interval':
      return long;
    // Adding 0 turns -0 into 0.
    case 'float':
      return (value: number, seed) => int(floatBits(value + 0), seed);
    case 'double':
      return (value: number, seed) => long(doubleBits(value + 0), seed);
    case 'decimal':
      return type.precision <= 18 ? long : (value: bigint, seed) => bytes(signedBytes(value), seed);
    case 'string':
      return (value: string, seed) => bytes(encodeUtf8(value), seed);
    case 'binary':
      return bytes;
    case 'calendar_interval':
      return ([months, days, micros]: [number, number, Long], seed) => int(months, int(days, long(micros, seed)));
    case 'array': {
      const element = hasherFor(algorithm, type.element);
      return (items: Datum[], seed) => items.reduce<Hash>((hash, item) => element(item, hash), seed);
    }
    case 'struct': {
      const fields = type.fields.map((field) => hasherFor(algorithm, field.type));
      return (items: Datum[], seed) => items.reduce<Hash>((hash, item, i) => fields[i](item, hash), seed);
    }
    case 'map': {
      const [key, value] = [hasherFor(algorithm, type.key), hasherFor(algorithm, type.value)];
      return ({ keys, values }: MapDatum, seed) =>
        keys.reduce<Hash>((hash, item, i) => value(values[i], key(item, hash)), seed);
    }
    default:
      return (value: number | boolean, seed) => int(Number(value), seed);
  }
}

/** A null leaves the seed as it is. */
export function hasherFor<Hash>(algorithm: Algorithm<Hash>, type: DataType): Hasher<Hash> {
  const hash = valueHasher(algorithm, type) as Hasher<Hash>;
  return (value, seed) => (value === null ? seed : hash(value, seed));
}

function rowHash<Hash>(algorithm: Algorithm<Hash>, type: DataType, toDatum: (hash: Hash) => Datum): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 1, Infinity);
    const sql = siteText(site);
    const row = structType(site.args.map((node) => ({ name: '', type: node.type, nullable: true })));
    if (holdsMap(row)) throw mismatch('HASH_MAP_TYPE', sql, 'equal maps may hash differently, so none can be hashed');
    const hash = hasherFor(algorithm, row);
    const compute = (...values: Datum[]): Datum => toDatum(hash(values, algorithm.seed));
    return nullAwareNode({ type, sql, children: site.args, nullable: false, compute });
  };
}

export const rowHashFunctions: FunctionTable = {
  hash: rowHash(MURMUR3, INTEGER, (hash) => hash),
  xxhash64: rowHash(XX_HASH, LONG, (hash) => toLong(BigInt.asIntN(64, hash))),
};
