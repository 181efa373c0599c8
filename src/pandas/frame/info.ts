import * as is from '../../core/checkers.js';
import { isTimestamp } from '../../core/data-type.js';
import { exactDecimal } from '../../core/exact-decimal.js';
import { host } from '../../core/host.js';
import { fixedText } from '../../core/python-digits.js';
import { str } from '../../core/python-repr.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { adjoin } from '../../display/pandas/text-columns.js';
import * as F from '../../sql/functions/index.js';
import { withoutNaN } from '../columns/conditions.js';
import { rowLabelsOf } from '../local/to-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { nameOf } from '../model/labels.js';
import { PandasObject } from '../model/pandas-object.js';
import type { DataFrame } from './frame.js';

const INFO = pythonSignature(
  'info',
  optional('verbose', is.boolean, true),
  optional(
    'buf',
    is.satisfying<{ write(text: string): unknown }>('something to write to', (value) => 'write' in Object(value)),
  ),
  optional('max_cols', is.integer),
  optional('show_counts', is.boolean, true),
);

function indexKind(internal: InternalFrame): string {
  const [{ type }, ...others] = internal.typed(internal.index);
  if (others.length > 0) return 'MultiIndex';
  return isTimestamp(type) ? 'DatetimeIndex' : 'Index';
}

function indexFacts(internal: InternalFrame, count: number): { line: string; isRange: boolean } {
  const { index, flavor } = internal;
  const ends = [F.first, F.last].map((end) => {
    const { columns } = internal.compute(index.map(({ column }) => end(column)));
    return rowLabelsOf(columns.map((values) => ({ values })))[0];
  });

  const isRange = flavor === 'pandas' && index[0].label === null && ends[0] === 0 && ends[1] === count - 1;
  const kind = isRange ? 'RangeIndex' : indexKind(internal);
  const span = count === 0 ? '' : `, ${ends.map((label) => str(label)).join(' to ')}`;
  return { line: `${kind}: ${count} entries${span}`, isRange };
}

const RANGE_INDEX_BYTES = 132;

/** What pandas would use, where `+` says that the objects themselves are not counted. */
function memoryLine(dtypes: readonly string[], count: number, overhead: number): string {
  const bytesEach = (dtype: string): number => (dtype === 'bool' ? 1 : Number(/\d+/.exec(dtype)?.[0] ?? 64) / 8);
  const bytes = dtypes.reduce((total, dtype) => total + bytesEach(dtype) * count, overhead);
  const power = Math.min(Math.floor(Math.log2(bytes || 1) / 10), 3);
  const size = fixedText(exactDecimal(bytes / 1024 ** power), 1);
  return `memory usage: ${size}${dtypes.includes('object') ? '+' : ''} ${['bytes', 'KB', 'MB', 'GB'][power]}`;
}

export abstract class Info extends PandasObject<DataFrame> {
  /** Prints the size of the frame, and each column's dtype and count of values. */
  info(...args: Call<typeof INFO>): void {
    const { verbose, buf = host, max_cols = Infinity, show_counts } = this._bind(INFO, args);
    const internal = this._internal;
    const slots = internal.typed();
    const totals = internal.compute([F.count('*'), ...slots.map((slot) => F.count(withoutNaN(slot)))]);
    const [count, ...present] = totals.columns.map((total) => total.get(0) as number);
    const [names, dtypes] = [slots.map(({ label }) => str(nameOf(label))), slots.map((slot) => slot.dtype)];
    const titled = (title: string, cells: readonly string[]): string[] => [title, '-'.repeat(title.length), ...cells];
    const positions = slots.map((_, at) => ` ${at}`);
    const counts = present.map((number) => `${number} non-null`);
    const table = adjoin(2, [
      titled(' # ', positions),
      titled('Column', names),
      ...(show_counts ? [titled('Non-Null Count', counts)] : []),
      titled('Dtype', dtypes),
    ]);
    const tally = [...new Set(dtypes)]
      .sort()
      .map((dtype) => `${dtype}(${dtypes.filter((other) => other === dtype).length})`);
    const { line, isRange } = indexFacts(internal, count);
    const lines = [
      `<class '${internal.flavor === 'spark' ? 'pyspark.pandas' : 'pandas.core'}.frame.DataFrame'>`,
      line,
      ...(verbose && slots.length <= max_cols
        ? [`Data columns (total ${slots.length} columns):`, ...table]
        : [`Columns: ${slots.length} entries, ${names[0]} to ${names.at(-1)}`]),
      `dtypes: ${tally.join(', ')}`,
    ];
    const levels = isRange ? [] : internal.typed(internal.index).map((level) => level.dtype);
    const memory = memoryLine([...levels, ...dtypes], count, isRange ? RANGE_INDEX_BYTES : 0);
    // Spark's text ends without a line break.
    buf.write((internal.flavor === 'spark' ? lines : [...lines, memory, '']).join('\n'));
  }
}
