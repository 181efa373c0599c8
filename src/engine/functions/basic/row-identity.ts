import { INTEGER, LONG } from '../../../core/data-type.js';
import { host } from '../../../core/host.js';
import { SequenceVector } from '../../../core/vector.js';
import { literalNode } from '../../expressions/literal.js';
import * as arg from '../arguments.js';
import type { FunctionDefinition, FunctionTable } from '../definition.js';

/** The engine has one partition, so these ids count from 0 without gaps. */
const rowCounter: FunctionDefinition = (site) => {
  arg.check(site, []);
  return {
    kind: 'compute',
    type: LONG,
    sql: `${site.name}()`,
    nullable: false,
    volatile: true,
    children: [],
    compute(_, batch) {
      const counter = batch.state(site, () => ({ next: 0 }));
      counter.next += batch.length;
      return new SequenceVector(LONG, counter.next - batch.length, 1, batch.length);
    },
  };
};

let hasToldOfOnePartition = false;

export const rowIdentityFunctions: FunctionTable = {
  monotonically_increasing_id: rowCounter,
  spark_partition_id(site) {
    arg.checkCount(site, 0);
    if (!hasToldOfOnePartition) {
      hasToldOfOnePartition = true;
      host.notice('spark_partition_id() is always 0: the embedded engine has one partition, also after repartition().');
    }
    return { ...literalNode(INTEGER, 0), sql: 'SPARK_PARTITION_ID()' };
  },
};

export const internalRowIdentityFunctions: FunctionTable = { distributed_sequence_id: rowCounter };
