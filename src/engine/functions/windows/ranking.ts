/** Functions of a row's place in its partition. */
import { DOUBLE, INTEGER, type DataType } from '../../../core/data-type.js';
import { NumberVector, SequenceVector, type Vector } from '../../../core/vector.js';
import * as arg from '../arguments.js';
import { callText, positiveConstant, type FunctionDefinition, type FunctionTable } from '../definition.js';
import type { AnalyticNode } from '../../expressions/node.js';
import { RUNNING_RANGE, RUNNING_ROWS } from '../../kernels/frames/frames.js';
import type { WindowLayout } from '../../kernels/frames/layout.js';

/** The value for a run of tied rows: `before` rows and `runsBefore` runs precede it, and it ends at `through`. */
type PeerRule = (before: number, through: number, size: number, runsBefore: number) => number;

function byPeers(type: DataType, layout: WindowLayout, rule: PeerRule): Vector {
  const { partitions } = layout;
  const peers = layout.peers();
  const values = new Float64Array(layout.length);
  for (let partition = 1, run = 0; partition < partitions.length; partition++) {
    const first = partitions[partition - 1];
    const end = partitions[partition];
    for (const firstRun = run; peers[run] < end; run++) {
      const value = rule(peers[run] - first, peers[run + 1] - first, end - first, run - firstRun);
      for (let row = peers[run]; row < peers[run + 1]; row++) values[row] = value;
    }
  }
  return new NumberVector(type, values);
}

function byPosition({ length, partitions }: WindowLayout, rule: (position: number, size: number) => number): Vector {
  const values = new Float64Array(length);
  for (let partition = 1; partition < partitions.length; partition++) {
    const first = partitions[partition - 1];
    const size = partitions[partition] - first;
    for (let position = 0; position < size; position++) values[first + position] = rule(position, size);
  }
  return new NumberVector(INTEGER, values);
}

function rankingNode(sql: string, type: DataType, values: (layout: WindowLayout) => Vector): AnalyticNode {
  const over: AnalyticNode['over'] = (_, layout) => values(layout);
  return { kind: 'analytic', type, sql, nullable: false, children: [], frame: RUNNING_ROWS, over };
}

function peerRanking(name: string, type: DataType, rule: PeerRule, frame = RUNNING_ROWS): FunctionDefinition {
  return (site) => {
    arg.check(site, []);
    return { ...rankingNode(`${name}()`, type, (layout) => byPeers(type, layout, rule)), frame };
  };
}

/** The first `size % tiles` tiles take one row more than the others. */
function tileOf(position: number, size: number, tiles: number): number {
  const small = Math.floor(size / tiles);
  const large = size % tiles;
  const inLarge = large * (small + 1);
  return (
    1 + (position < inLarge ? Math.floor(position / (small + 1)) : large + Math.floor((position - inLarge) / small))
  );
}

export const rankingFunctions: FunctionTable = {
  row_number(site) {
    arg.check(site, []);
    return rankingNode('row_number()', INTEGER, (layout) =>
      layout.partitions.length === 2
        ? new SequenceVector(INTEGER, 1, 1, layout.length)
        : byPosition(layout, (position) => position + 1),
    );
  },
  rank: peerRanking('RANK', INTEGER, (before) => before + 1),
  dense_rank: peerRanking('DENSE_RANK', INTEGER, (_before, _through, _size, runsBefore) => runsBefore + 1),
  percent_rank: peerRanking('PERCENT_RANK', DOUBLE, (before, _through, size) => (size > 1 ? before / (size - 1) : 0)),
  cume_dist: peerRanking('cume_dist', DOUBLE, (_before, through, size) => through / size, RUNNING_RANGE),
  ntile(site) {
    const args = arg.check(site, [arg.optional(arg.exactInteger, INTEGER, 1)]);
    const tiles = positiveConstant(site, args[0], 'buckets');
    return rankingNode(callText('ntile', args), INTEGER, (layout) =>
      byPosition(layout, (position, size) => tileOf(position, size, tiles)),
    );
  },
};
