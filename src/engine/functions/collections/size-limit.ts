/** Refuses absurdly large arrays before building them. */
import type { Datum } from '../../../core/datum.js';
import { LimitExceededError, SparkRuntimeException } from '../../../core/errors.js';
import type { Vector } from '../../../core/vector.js';

const SPARK_MAX_ARRAY_LENGTH = 2_147_483_632;
const MAX_ELEMENTS_PER_BATCH = 50_000_000;

/** A kernel that computes nothing: it only checks the lengths that the rows of a batch are about to get. */
export function lengthCheck(
  subCondition: 'PARAMETER' | 'FUNCTION',
  lengthOf: (...values: never[]) => number,
): (...inputs: Vector[]) => undefined {
  return (...inputs) => {
    let total = 0;
    for (let row = 0; row < inputs[0].length; row++) {
      const length = (lengthOf as (...values: Datum[]) => number)(...inputs.map((input) => input.get(row)));
      if (length > SPARK_MAX_ARRAY_LENGTH) {
        const problem = `An array cannot hold ${length} elements; the most is ${SPARK_MAX_ARRAY_LENGTH}.`;
        throw new SparkRuntimeException(`COLLECTION_SIZE_LIMIT_EXCEEDED.${subCondition}`, problem);
      }
      total += Math.max(length, 0);
    }
    if (total > MAX_ELEMENTS_PER_BATCH) {
      throw new LimitExceededError('The number of array elements made at once', MAX_ELEMENTS_PER_BATCH);
    }
    return undefined;
  };
}
