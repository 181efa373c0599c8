import { BYTE, LONG } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import { aggregateNode } from './aggregate-node.js';
import type { Node } from '../../expressions/node.js';
import { containing } from '../../expressions/tree.js';
import { checkCount } from '../arguments.js';
import type { CallSite, FunctionTable } from '../definition.js';

export function misplacedGrouping(): AnalysisException {
  return new AnalysisException(
    'UNSUPPORTED_GROUPING_EXPRESSION',
    'grouping() and grouping_id() need a rollup, a cube or grouping sets.',
  );
}

export function isGroupingCall({ call }: Node): boolean {
  return call === 'grouping' || call === 'grouping_id';
}

export const hasGroupingCall = containing(isGroupingCall);

/** A placeholder, which grouping sets replace with the number of the set. */
function placeholder(site: CallSite): Node {
  if (site.name === 'grouping') checkCount(site, 1);
  return aggregateNode(site, site.args, {
    type: site.name === 'grouping' ? BYTE : LONG,
    nullable: false,
    over() {
      throw misplacedGrouping();
    },
  });
}

export const groupingFunctions: FunctionTable = { grouping: placeholder, grouping_id: placeholder };
