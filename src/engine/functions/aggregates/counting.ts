import { BOOLEAN, LONG } from '../../../core/data-type.js';
import { bothValid } from '../../../core/vector-builder.js';
import { BooleanVector, NumberVector, type Vector } from '../../../core/vector.js';
import { trueMask } from '../../expressions/evaluate.js';
import type { AggregateNode, Node } from '../../expressions/node.js';
import { framesOverValid, nonEmptyFrames, type Frames } from '../../kernels/frames/frames.js';
import * as arg from '../arguments.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../definition.js';
import { aggregateNode } from './aggregate-node.js';
import { GroupCounts } from './group-totals.js';

/** How many rows of each frame hold 1 in the mask; all of them if there is none. */
function countInFrames(mask: Uint8Array | null, frames: Frames): Float64Array {
  const { starts, ends } = framesOverValid(frames, mask);
  const counts = new Float64Array(starts.length);
  for (let i = 0; i < counts.length; i++) counts[i] = ends[i] - starts[i];
  return counts;
}

function counting(
  site: CallSite,
  children: readonly Node[],
  maskOf: (inputs: readonly Vector[]) => Uint8Array | null,
): AggregateNode {
  return aggregateNode(site, children, {
    type: LONG,
    nullable: false,
    ignoresOrder: true,
    over: (inputs, frames) => new NumberVector(LONG, countInFrames(maskOf(inputs), frames)),
    accumulator() {
      const rows = new GroupCounts();
      return {
        add: (inputs, ids, groupCount) => rows.add(maskOf(inputs), ids, groupCount),
        result: () => new NumberVector(LONG, rows.counts),
      };
    },
  });
}

function quantifier(holds: (trues: number, values: number) => boolean): FunctionDefinition {
  return (site) =>
    aggregateNode(site, arg.check(site, [arg.boolean]), {
      type: BOOLEAN,
      ignoresOrder: true,
      over(inputs, frames) {
        const valid = inputs[0].validity();
        const counts = countInFrames(valid, frames);
        const answers = Uint8Array.from(
          countInFrames(trueMask(inputs[0]), frames),
          (trues, i) => +holds(trues, counts[i]),
        );
        return new BooleanVector(answers, nonEmptyFrames(framesOverValid(frames, valid)));
      },
    });
}

const every = quantifier((trues, values) => trues === values);
const some = quantifier((trues) => trues > 0);

export const countingAggregates: FunctionTable = {
  count(site) {
    arg.checkCount(site, 1, Infinity);
    return counting(site, site.args, (inputs) => inputs.map((input) => input.validity()).reduce(bothValid));
  },
  count_if: (site) => counting(site, arg.check(site, [arg.boolean]), ([input]) => trueMask(input)),
  bool_and: every,
  every,
  bool_or: some,
  some,
  any: some,
};
