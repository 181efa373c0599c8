import { isNested, type DataType } from '../../../core/data-type.js';
import { rowsWhere } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import type { AggregateNode, Node } from '../../expressions/node.js';
import { callText, type CallSite } from '../definition.js';
import { framesOverValid, type Frames } from '../../kernels/frames/frames.js';

type Definition = Pick<AggregateNode, 'type' | 'over'> & Partial<Omit<AggregateNode, 'kind' | 'children'>>;

/** An aggregate of `children`: nullable, and named after the call, unless the definition says otherwise. */
export function aggregateNode(site: CallSite, children: readonly Node[], definition: Definition): AggregateNode {
  const { name, distinct } = site;
  return {
    kind: 'aggregate',
    children,
    distinct,
    nullable: true,
    sql: callText(name, children, distinct),
    ...definition,
  };
}

/** How Spark holds a running value of this type. */
export function bufferFor(...types: DataType[]): AggregateNode['buffer'] {
  const isVariable = (type: DataType): boolean => isNested(type) || type.kind === 'string' || type.kind === 'binary';
  return types.some(isVariable) ? 'variable-width' : undefined;
}

/** The values that are not null, and the frames over them. */
export function withoutNulls(values: Vector, frames: Frames): [values: Vector, frames: Frames] {
  const valid = values.validity();
  if (valid === null) return [values, frames];
  return [
    values instanceof NumberVector ? compacted(values, valid) : values.take(rowsWhere(valid)),
    framesOverValid(frames, valid),
  ];
}

function compacted({ type, values }: NumberVector, valid: Uint8Array): NumberVector {
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    kept[count] = values[row];
    count += valid[row];
  }
  return new NumberVector(type, kept.subarray(0, count));
}
