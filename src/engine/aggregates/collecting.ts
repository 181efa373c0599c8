import { arrayType } from '../../core/data-type.js';
import { buildVector } from '../../core/vector-builder.js';
import * as arg from '../functions/arguments.js';
import { callText, type FunctionDefinition, type FunctionTable } from '../functions/definition.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';

const collectList: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.any]);
  const type = arrayType(children[0].type, false);
  return aggregateNode(site, children, {
    type,
    sql: callText('collect_list', children, site.distinct),
    nullable: false,
    buffer: 'object',
    over([all], allFrames) {
      const [values, { starts, ends }] = withoutNulls(all, allFrames);
      const items = values.toArray();
      return buildVector(type, starts.length, (i) => items.slice(starts[i], ends[i]));
    },
  });
};

export const collectingAggregates: FunctionTable = { collect_list: collectList, array_agg: collectList };
