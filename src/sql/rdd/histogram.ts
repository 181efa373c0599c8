/** `rdd.histogram`. */
import { ValueError } from '../../core/errors.js';
import { Float } from '../../core/float.js';

/** Edges that differ from even steps by less than this count as even. */
const EVEN_STEPS = 1e-10;

type Numeric = number | Float;

/** As in Python, the inner edges are floats unless the values and the step are all integers. */
export function evenEdges(values: readonly Numeric[], count: number, marksFloats: boolean): Numeric[] {
  if (count < 1) throw new ValueError('histogram() needs at least one bucket.');
  if (values.length === 0) throw new ValueError('histogram() cannot choose buckets for an empty RDD.');
  const min = values.reduce((least, value) => (Number(value) < Number(least) ? value : least));
  const max = values.reduce((most, value) => (Number(value) > Number(most) ? value : most));
  const step = (Number(max) - Number(min)) / count;
  if (step === 0 || count === 1) return [min, max];
  if (!Number.isFinite(step)) throw new ValueError('histogram() cannot choose buckets for an infinite value.');
  const isFloat = marksFloats && (min instanceof Float || !Number.isInteger(step));
  const edges = Array.from({ length: count }, (_, position) => position * step + Number(min));
  return [...(isFloat ? edges.map((edge) => new Float(edge)) : edges), max];
}

export function checkEdges(edges: readonly number[]): void {
  if (edges.length > 1 && edges.slice(1).every((edge, position) => edge > edges[position])) return;
  throw new ValueError('histogram() needs two or more edges, each above the one before.');
}

/** A bucket holds its lower edge, and the last one its upper edge too. */
export function bucketCounts(values: readonly number[], edges: readonly number[]): number[] {
  const [min, max, count] = [edges[0], edges[edges.length - 1], edges.length - 1];
  const step = (max - min) / count;
  const isEven = step > 0 && edges.slice(1).every((edge, i) => Math.abs(edge - edges[i] - step) < EVEN_STEPS);
  const counts = new Array<number>(count).fill(0);
  for (const value of values) {
    if (value < min || value > max) continue;
    const bucket = isEven ? Math.trunc((value - min) / step) : edges.findLastIndex((edge) => edge <= value);
    counts[Math.min(bucket, count - 1)]++;
  }
  return counts;
}
