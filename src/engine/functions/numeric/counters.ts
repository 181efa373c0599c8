/** `counter_diff`, which turns a cumulative counter into its steps. */
import { isNumeric, isTimestamp, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { subtractLongs, type Long } from '../../../core/long.js';
import { buildVector } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import { comparatorFor } from '../../kernels/ordering/compare.js';
import { RUNNING_ROWS } from '../../kernels/frames/frames.js';
import type { WindowLayout } from '../../kernels/frames/layout.js';
import * as arg from '../arguments.js';
import { siteText, type FunctionTable } from '../definition.js';

function difference(type: DataType, value: Long, before: Long): Long {
  if (type.kind === 'decimal') return (value as bigint) - (before as bigint);
  if (type.kind === 'long') return subtractLongs(value, before);
  const step = (value as number) - (before as number);
  return type.kind === 'float' ? Math.fround(step) : step;
}

function hasRestarted(start: Datum, startBefore: Datum): boolean {
  if (start === null || startBefore === null || start === startBefore) return false;
  if (start > startBefore) return true;
  throw new SparkRuntimeException('COUNTER_DIFF_START_TIME_DECREASED', "A counter's start time moved back.");
}

/** Each row is compared with the last one before it, in its partition, that has a value. */
function steps([values, starts]: readonly Vector[], { length, partitions }: WindowLayout): Vector {
  const compare = comparatorFor(values.type);
  let partition = 0;
  let last = -1;
  return buildVector(values.type, length, (row) => {
    while (row >= partitions[partition + 1]) partition++;
    const value = values.get(row) as Long | null;
    if (value === null) return null;
    if (value < 0) throw new SparkRuntimeException('COUNTER_DIFF_NEGATIVE_COUNTER_VALUE', 'A counter is negative.');
    const previous = last;
    last = row;
    if (previous < partitions[partition]) return null;
    if (starts && hasRestarted(starts.get(row), starts.get(previous))) return null;
    const before = values.get(previous) as Long;
    return compare(value, before) < 0 ? null : difference(values.type, value, before);
  });
}

export const counterFunctions: FunctionTable = {
  counter_diff(site) {
    const parameters = [arg.matching('a number', isNumeric), arg.omittable(arg.matching('a timestamp', isTimestamp))];
    const children = arg.check(site, parameters);
    const { type } = children[0];
    return { kind: 'analytic', type, sql: siteText(site), nullable: true, children, frame: RUNNING_ROWS, over: steps };
  },
};
