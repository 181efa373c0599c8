import { REPR } from '../core/python-repr.js';
import { Timestamp } from '../core/temporal-values.js';

/** A timestamp that came out of a pandas object. It differs from any other only in how Python shows it. */
export class PandasTimestamp extends Timestamp {
  [REPR](): string {
    return `Timestamp('${this.toString()}')`;
  }
}
