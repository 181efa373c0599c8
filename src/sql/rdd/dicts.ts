/** The dicts that actions return. */
import { ValueKeyedMap } from '../../core/python-keys.js';
import { REPR, repr } from '../../core/python-repr.js';

/** Python's `defaultdict(int)`, as `countByKey` and `countByValue` return it. */
export class Counts<K> extends ValueKeyedMap<K, number> {
  __missing__(): number {
    return 0;
  }

  override toString(): string {
    return `defaultdict(<class 'int'>, ${repr(new Map(this))})`;
  }

  [REPR](): string {
    return this.toString();
  }
}
