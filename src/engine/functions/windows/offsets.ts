/** Functions that read another row of the window. */
import { BOOLEAN, INTEGER, VOID } from '../../../core/data-type.js';
import { buildVector, rowsWhere } from '../../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../../core/vector.js';
import { takeFromFrames } from '../aggregates/positional.js';
import * as arg from '../arguments.js';
import { callText, constantArgument, positiveConstant } from '../definition.js';
import type { FunctionDefinition, FunctionTable } from '../definition.js';
import { countValidBefore } from '../../kernels/frames/frames.js';
import type { WindowLayout } from '../../kernels/frames/layout.js';

/** The row `offset` rows away in the same partition, counting only valid rows if `valid` is given; or -1. */
function offsetRows({ length, partitions }: WindowLayout, offset: number, valid: Uint8Array | null): Int32Array {
  const validRows = valid && rowsWhere(valid);
  const before = valid && countValidBefore(valid);
  const rows = new Int32Array(length);
  for (let partition = 1; partition < partitions.length; partition++) {
    const first = partitions[partition - 1];
    const end = partitions[partition];
    for (let row = first; row < end; row++) {
      let target = row + offset;
      if (validRows && before && offset !== 0) {
        target = validRows[offset > 0 ? before[row + 1] + offset - 1 : before[row] + offset] ?? -1;
      }
      rows[row] = target >= first && target < end ? target : -1;
    }
  }
  return rows;
}

function withFallback(values: Vector, rows: Int32Array, fallback: Vector): Vector {
  if (fallback instanceof ConstantVector && fallback.value === null) return values.take(rows);
  return buildVector(values.type, rows.length, (row) => (rows[row] < 0 ? fallback.get(row) : values.get(rows[row])));
}

function offsetFunction(direction: 1 | -1): FunctionDefinition {
  return (site) => {
    const args = arg.check(site, [
      arg.any,
      arg.optional(arg.integer, INTEGER, 1),
      arg.optional(arg.ofType(site.args[0]?.type ?? VOID), VOID, null),
      arg.optional(arg.boolean, BOOLEAN, site.ignoreNulls),
    ]);
    const [input, distance, fallback] = args;
    const offset = direction * (constantArgument(site, distance, 'offset') as number) + 0;
    const ignoresNulls = constantArgument(site, args[3], 'ignoreNulls') === true;
    return {
      kind: 'analytic',
      type: input.type,
      nullable: input.nullable || fallback.nullable,
      sql: callText(site.name, args.slice(0, 3)),
      variant: String(ignoresNulls),
      children: [input, fallback],
      frame: { unit: 'rows', lower: offset, upper: offset },
      over: ([values, fallbacks], layout) =>
        withFallback(values, offsetRows(layout, offset, ignoresNulls ? values.validity() : null), fallbacks),
    };
  };
}

export const offsetFunctions: FunctionTable = {
  lag: offsetFunction(-1),
  lead: offsetFunction(1),
  nth_value(site) {
    const args = arg.check(site, [arg.any, arg.integer, arg.optional(arg.boolean, BOOLEAN, site.ignoreNulls)]);
    const nth = positiveConstant(site, args[1], 'offset');
    const ignoresNulls = constantArgument(site, args[2], 'ignoreNulls') === true;
    return {
      kind: 'analytic',
      type: args[0].type,
      nullable: true,
      sql: callText('nth_value', args.slice(0, 2)) + (ignoresNulls ? ' ignore nulls' : ''),
      children: [args[0]],
      over: ([values], _, frames) => takeFromFrames(values, frames(), ignoresNulls, nth - 1),
    };
  },
};
