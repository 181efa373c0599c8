/** `approx_count_distinct`: HyperLogLog++ on Spark's hashes, so that the estimates are Spark's. */
import { DOUBLE, LONG } from '../../../../core/data-type.js';
import { AnalysisException, NotSupportedError } from '../../../../core/errors.js';
import type { Vector } from '../../../../core/vector.js';
import * as arg from '../../arguments.js';
import { constantArgument, type FunctionTable } from '../../definition.js';
import { hasherFor, XX_HASH } from '../../numeric/hashing/row-hashes.js';
import { groupRows } from '../../../kernels/ordering/group-rows.js';
import type { Frames } from '../../../kernels/frames/frames.js';
import { aggregateNode, withoutNulls } from '../aggregate-node.js';
import { MEASUREMENTS } from './gen/hyperloglog-bias.js';
import { slideFrames } from '../slide.js';

const RANKS = 64;
const MIN_PRECISION = 4;
const MAX_PRECISION = 25;
const NEIGHBOURS = 6;
/** From here on the registers take more fields than Spark generates code for. */
const WIDE_PRECISION = 9;
const SMALL_ALPHAS: Readonly<Record<number, number>> = { 16: 0.673, 32: 0.697, 64: 0.709 };

/** The mean bias of the measured estimates that lie nearest to this one. */
function biasAt(raw: number, { estimates, biases }: (typeof MEASUREMENTS)[number]): number {
  const distance = (at: number): number => Math.abs(raw - estimates[at]);
  let first = Math.max(estimates.findLastIndex((estimate) => estimate < raw) + 2 - NEIGHBOURS, 0);
  while (first + NEIGHBOURS < estimates.length && distance(first + NEIGHBOURS) < distance(first)) first++;
  const nearest = biases.slice(first, first + NEIGHBOURS);
  return nearest.reduce((sum, bias) => sum + bias) / nearest.length;
}

/** Counts the values behind each register, so that rows can leave as well as enter. */
class Registers {
  private readonly ranks: Uint8Array;
  /** By cell: `register * RANKS + rank`. */
  private readonly counts = new Map<number, number>();
  /** How many registers hold each rank. */
  private readonly histogram = new Float64Array(RANKS);

  constructor(private readonly precision: number) {
    this.ranks = new Uint8Array(2 ** precision);
    this.histogram[0] = this.ranks.length;
  }

  /** The first bits pick the register, and the first set bit after them gives the rank. */
  cellOf(hash: bigint): number {
    const width = 64 - this.precision;
    const rest = BigInt.asUintN(width, hash);
    return Number(hash >> BigInt(width)) * RANKS + width + 1 - (rest === 0n ? 0 : rest.toString(2).length);
  }

  move(cell: number, step: number): void {
    this.counts.set(cell, (this.counts.get(cell) ?? 0) + step);
    const register = Math.floor(cell / RANKS);
    let rank = Math.max(this.ranks[register], cell % RANKS);
    while (rank > 0 && !this.counts.get(register * RANKS + rank)) rank--;
    this.histogram[this.ranks[register]]--;
    this.histogram[(this.ranks[register] = rank)]++;
  }

  estimate(): number {
    const size = this.ranks.length;
    const empty = this.histogram[0];
    const alpha = SMALL_ALPHAS[size] ?? 0.7213 / (1 + 1.079 / size);
    const raw = (alpha * size * size) / this.histogram.reduce((sum, count, rank) => sum + count / 2 ** rank, 0);
    const measured = MEASUREMENTS.at(this.precision - MIN_PRECISION);
    const linear = size * Math.log(size / empty);
    if (empty > 0 && (raw <= 2.5 * size || linear <= (measured?.threshold ?? 0))) return Math.round(linear);
    return Math.round(measured && raw < 5 * size ? raw - biasAt(raw, measured) : raw);
  }
}

function precisionFor(deviation: number): number {
  const precision = Math.ceil((2 * Math.log(1.106 / deviation)) / Math.LN2);
  if (precision > MAX_PRECISION) throw new NotSupportedError(`approx_count_distinct with an rsd of ${deviation}`);
  if (precision >= MIN_PRECISION) return precision;
  throw new AnalysisException(
    'FAILED_FUNCTION_CALL',
    `The rsd of approx_count_distinct must be at most 0.39, not ${deviation}.`,
  );
}

function estimates(values: Vector, frames: Frames, precision: number): Vector {
  const registers = new Registers(precision);
  const hash = hasherFor(XX_HASH, values.type);
  const { ids, firstRows } = groupRows([values], values.length);
  const cells = firstRows.map((row) => registers.cellOf(hash(values.get(row), XX_HASH.seed)));
  return slideFrames(LONG, frames, {
    move: (row, step) => registers.move(cells[ids[row]], step),
    result: () => registers.estimate(),
  });
}

export const hyperLogLogAggregates: FunctionTable = {
  approx_count_distinct(site) {
    const [input, deviation] = arg.check(site, [arg.any, arg.optional(arg.double, DOUBLE, 0.05)]);
    const precision = precisionFor(constantArgument(site, deviation, 'rsd') as number);
    return aggregateNode(site, [input], {
      type: LONG,
      nullable: false,
      buffer: precision >= WIDE_PRECISION ? 'wide' : undefined,
      variant: String(precision),
      over: ([values], frames) => estimates(...withoutNulls(values, frames), precision),
    });
  },
};
