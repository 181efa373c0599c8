/** What sets theta sketches and the two kinds of tuple sketch apart. */
import { INTEGER, STRING } from '../../../core/data-type.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { mismatch } from '../../expressions/mismatch.js';
import * as arg from '../arguments.js';
import { siteText, type CallSite } from '../definition.js';
import { readTheta, readTuple, writeTheta, writeTuple, type Summary, type SummaryKind } from './sketch-bytes.js';
import type { Combine, Sketch } from './theta-sketch.js';

/** In the order of their numbers in the serial form. */
const SUMMARY_MODES = ['sum', 'min', 'max', 'alwaysone'];

export const sizeArgument = arg.optional(arg.integer, INTEGER, 12);
export const modeArgument = arg.optional(arg.string, STRING, 'sum');

export interface Family<Entry> {
  /** The trailing arguments that say how entries combine. */
  readonly modeArguments: readonly arg.Argument<string>[];
  read(bytes: Uint8Array): Sketch<Entry>;
  write(sketch: Sketch<Entry>): Uint8Array;
  combiner(site: CallSite, mode?: string): Combine<Entry>;
}

export const THETA: Family<null> = {
  modeArguments: [],
  read: readTheta,
  write: writeTheta,
  combiner: () => () => null,
};

/** `size` is Spark's `lgNomEntries`. */
export function capacityOf(site: CallSite, size: number): number {
  if (size >= 4 && size <= 26) return 2 ** size;
  const problem = `The lgNomEntries of \`${site.name}\` must be from 4 to 26, not ${size}.`;
  throw new SparkRuntimeException('SKETCH_INVALID_LG_NOM_ENTRIES', problem);
}

/** How the values under one key become one. */
export class SummaryMode {
  private readonly mode: number;

  constructor(
    site: CallSite,
    name: string,
    private readonly kind: SummaryKind,
  ) {
    this.mode = SUMMARY_MODES.indexOf(name.toLowerCase());
    if (this.mode >= 0) return;
    throw mismatch(
      'TYPE_CHECK_FAILURE_WITH_HINT',
      siteText(site),
      `the mode must be one of ${SUMMARY_MODES.join(', ')}`,
    );
  }

  /** The summary of no values, which changes nothing that it is combined with. */
  neutral(): Summary {
    const [lowest, highest] = this.kind === 'double' ? [-Infinity, Infinity] : [-(2 ** 31), 2 ** 31 - 1];
    return { value: [0, highest, lowest, 1][this.mode], mode: this.mode };
  }

  of(value: number): Summary {
    return this.combine(this.neutral(), { value, mode: this.mode });
  }

  readonly combine: Combine<Summary> = ({ value: left }, { value: right }) => {
    const sum = this.kind === 'double' ? left + right : (left + right) | 0;
    return { value: [sum, right < left ? right : left, right > left ? right : left, 1][this.mode], mode: this.mode };
  };

  /** Across a sketch's keys, where a sum does not wrap and `alwaysone` counts them. */
  total(values: readonly number[]): number {
    if (values.length === 0 || SUMMARY_MODES[this.mode] === 'alwaysone') return values.length;
    return values.reduce((left, right) => [left + right, Math.min(left, right), Math.max(left, right)][this.mode]);
  }
}

export function tupleFamily(kind: SummaryKind): Family<Summary> {
  return {
    modeArguments: [modeArgument],
    read: (bytes) => readTuple(bytes, kind),
    write: (sketch) => writeTuple(sketch, kind),
    combiner: (site, mode = 'sum') => new SummaryMode(site, mode, kind).combine,
  };
}
