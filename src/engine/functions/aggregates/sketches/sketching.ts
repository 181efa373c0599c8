import { BINARY } from '../../../../core/data-type.js';
import type { Vector } from '../../../../core/vector.js';
import type { Node } from '../../../expressions/node.js';
import { callText, type CallSite } from '../../definition.js';
import { aggregateNode } from '../aggregate-node.js';
import { foldFrames, type Fold } from '../fold.js';

/** The first `inputCount` arguments are read in each row; the others are constants. */
export function sketching<State>(
  site: CallSite,
  args: readonly Node[],
  inputCount: number,
  foldOf: (inputs: readonly Vector[]) => Fold<State>,
): Node {
  return aggregateNode(site, args.slice(0, inputCount), {
    type: BINARY,
    sql: callText(site.name, args, site.distinct),
    nullable: false,
    buffer: 'object',
    over: (inputs, frames) => foldFrames(BINARY, frames, foldOf(inputs)),
  });
}
