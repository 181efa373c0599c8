import type { Datum } from '../../core/datum.js';
import { valueReader } from '../../core/results.js';
import { buildVector, vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { BatchFunction, RowWiseFunction, UserFunction } from '../../plan/expression.js';
import type { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import { serialNumber } from '../expressions/identity.js';
import type { AggregateNode, Node } from '../expressions/node.js';
import { nullAwareNode } from '../expressions/row-wise.js';
import { callText } from './definition.js';

export function userFunctionNode(definition: UserFunction, args: readonly Node[], aggregates = false): Node {
  const sql = callText(definition.name, args);
  const call = { type: definition.returnType, nullable: true, sql, call: 'user function', children: args };
  const variant = String(serialNumber(definition));
  if ('invoke' in definition)
    return {
      ...nullAwareNode({ ...call, compute: rowCall(definition, args), seesEachRow: true }),
      opaque: true,
      variant,
    };
  if (aggregates) {
    // Spark sorts the groups that it hands to pandas.
    return { ...call, kind: 'aggregate', variant, buffer: 'variable-width', over: frameCall(definition) };
  }
  const compute = (operands: readonly Node[], batch: Batch): Vector => {
    const columns = operands.map((operand) => evaluate(operand, batch));
    return batch.length === 0 ? vectorOf(call.type, []) : definition.map(columns, batch.length);
  };
  return { ...call, kind: 'compute', variant, opaque: true, compute };
}

function rowCall({ invoke }: RowWiseFunction, args: readonly Node[]): (...values: Datum[]) => Datum {
  const types = args.map((argument) => argument.type);
  const readers = types.map(valueReader);
  return (...values) =>
    invoke(
      values.map((value, i) => readers[i](value)),
      types,
    );
}

/** Neighbours with the same frame, as in a whole partition, share one call. */
function frameCall({ reduce, returnType }: BatchFunction): AggregateNode['over'] {
  return (inputs, { starts, ends }) => {
    let result: Datum = null;
    return buildVector(returnType, starts.length, (frame) => {
      const [start, end] = [starts[frame], ends[frame]];
      if (start !== starts[frame - 1] || end !== ends[frame - 1]) {
        result = reduce(inputs.map((input) => input.slice(start, end)));
      }
      return result;
    });
  };
}
