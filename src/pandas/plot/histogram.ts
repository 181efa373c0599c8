/** Counts values into bins in the engine, with NumPy's edges. */
import { ValueError } from '../../core/errors.js';
import type { Bin } from '../../display/charts/summary-specs.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { InternalFrame } from '../model/internal-frame.js';
import type { Settings } from './keywords.js';
import type { Measure } from './variables.js';

const DEFAULT_BINS = 10;
const MAX_BINS = 2000;

function rangeOf(internal: InternalFrame, measures: readonly Measure[]): number[] {
  const { columns } = internal.compute(measures.flatMap(({ column }) => [F.min(column), F.max(column)]));
  const ends = columns.map((column) => column.get(0) as number | null).filter((end) => end !== null);
  return ends.length === 0 ? [0, 1] : [Math.min(...ends), Math.max(...ends)];
}

function edgesOf(internal: InternalFrame, measures: readonly Measure[], settings: Settings): number[] {
  const bins = settings.bins ?? settings.nbins ?? DEFAULT_BINS;
  const count = typeof bins === 'number' ? bins : bins.length - 1;
  if (count < 1 || count > MAX_BINS) throw new ValueError(`A histogram has from 1 to ${MAX_BINS} bins, not ${count}`);
  const given = typeof bins === 'number' ? (settings.range ?? rangeOf(internal, measures)) : bins;
  if (given.length < 2 || given.some((edge, at) => !Number.isFinite(edge) || edge < given[at - 1])) {
    throw new ValueError("A histogram's bins and range must be finite numbers that increase");
  }
  if (typeof bins !== 'number') return bins;
  const [low, high] = given[0] === given[1] ? [given[0] - 0.5, given[1] + 0.5] : given;
  return [...Array.from({ length: count }, (_, at) => at * ((high - low) / count) + low), high];
}

/** A binary search among the bins from `first` to `last`. Dividing by the width would misplace values on an edge. */
function binOf(value: Column, edges: readonly number[], first: number, last: number): Column {
  if (first === last) return F.lit(first);
  const middle = (first + last + 1) >> 1;
  return F.when(value.lt(edges[middle]), binOf(value, edges, first, middle - 1)).otherwise(
    binOf(value, edges, middle, last),
  );
}

/** A bin holds its left edge, and the last holds its right edge too. */
function countsOf({ frame }: InternalFrame, { column }: Measure, edges: readonly number[]): number[] {
  const counts = edges.slice(1).map(() => 0);
  const value = F.col('value');
  const inside = frame.select(column.alias('value')).filter(value.between(edges[0], edges[counts.length]));
  const bins = inside.groupBy(binOf(value, edges, 0, counts.length - 1).alias('bin')).count();
  for (const row of bins.collect()) counts[row.get<number>(0)] = row.get<number>(1);
  return counts;
}

/** All the measures share their bins. */
export function binsOf(internal: InternalFrame, measures: readonly Measure[], settings: Settings): Bin[] {
  const edges = edgesOf(internal, measures, settings);
  return measures.flatMap((measure) => {
    const counts = countsOf(internal, measure, edges);
    const total = settings.density ? counts.reduce((sum, count) => sum + count) || 1 : 1;
    let soFar = 0;
    return counts.map((count, at) => {
      const [start, end] = [edges[at], edges[at + 1]];
      soFar += count;
      const own = settings.density ? count / (end - start || 1) : count;
      return { series: measure.name, start, end, height: (settings.cumulative ? soFar : own) / total };
    });
  });
}
