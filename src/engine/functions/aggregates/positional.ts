import { BOOLEAN } from '../../../core/data-type.js';
import type { Vector } from '../../../core/vector.js';
import * as arg from '../arguments.js';
import { callText, constantArgument, type FunctionDefinition, type FunctionTable } from '../definition.js';
import type { Frames } from '../../kernels/frames/frames.js';
import { aggregateNode, bufferFor, withoutNulls } from './aggregate-node.js';

/** The value at a position in each frame, counted from its end if negative. */
export function takeFromFrames(all: Vector, allFrames: Frames, ignoresNulls: boolean, position: number): Vector {
  const [values, { starts, ends }] = ignoresNulls ? withoutNulls(all, allFrames) : [all, allFrames];
  const rows = new Int32Array(starts.length);
  for (let i = 0; i < rows.length; i++) {
    const row = (position < 0 ? ends[i] : starts[i]) + position;
    rows[i] = row >= starts[i] && row < ends[i] ? row : -1;
  }
  return values.take(rows);
}

function valueAt(position: number): FunctionDefinition {
  return (site) => {
    const [input, flag] = arg.check(site, [arg.any, arg.optional(arg.boolean, BOOLEAN, site.ignoreNulls)]);
    const ignoresNulls = constantArgument(site, flag, 'ignoreNulls') === true;
    return aggregateNode(site, [input], {
      type: input.type,
      sql: callText(
        site.ignoreNulls ? site.name.replace(/(?<=first|last)_value/, '') : site.name,
        [input],
        site.distinct,
      ),
      variant: String(ignoresNulls),
      buffer: bufferFor(input.type),
      over: ([values], frames) => takeFromFrames(values, frames, ignoresNulls, position),
    });
  };
}

export const positionalAggregates: FunctionTable = {
  first: valueAt(0),
  first_value: valueAt(0),
  any_value: valueAt(0),
  last: valueAt(-1),
  last_value: valueAt(-1),
};
