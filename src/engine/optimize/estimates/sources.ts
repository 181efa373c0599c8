/** How many rows a source has, and how many distinct values a column of it. */
import { isIntegral } from '../../../core/data-type.js';
import { PySparkException } from '../../../core/errors.js';
import type { Vector } from '../../../core/vector.js';
import type { GroupStatistics } from '../../../formats/parquet/reader.js';
import type { Attribute } from '../../expressions/node.js';
import { equalityKey } from '../../kernels/ordering/compare.js';
import { extremes } from '../../kernels/ordering/extremes.js';
import { XorShiftRandom } from '../../kernels/random/xorshift.js';
import { Cached } from '../../operators/cached.js';
import { Source, type Operator } from '../../operators/operator.js';
import { FileScan } from '../../operators/scans/file-scan.js';
import { TableScan } from '../../operators/scans/table-scan.js';
import type { DataFile } from '../../sources/data-file.js';

const SAMPLE_SIZE = 2048;
const TEXT_BYTES_PER_VALUE = 8;

export interface SourceEstimate {
  readonly rows: number;
  /** Nothing where it is not known. */
  distinct(column: Attribute): number | undefined;
}

/** Chao's estimate, from how many values of a sample were seen once and twice. */
function sampledDistinct(values: Vector): number {
  const counts = new Map<unknown, number>();
  const size = Math.min(values.length, SAMPLE_SIZE);
  const random = new XorShiftRandom(0);
  for (let draw = 0; draw < size; draw++) {
    const key = equalityKey(
      values.get(size === values.length ? draw : Math.floor(random.nextDouble() * values.length)),
    );
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  if (size === values.length) return counts.size;
  const [once, twice] = [1, 2].map((times) => [...counts.values()].filter((count) => count === times).length);
  return Math.min(values.length, counts.size + (once * (once - 1)) / (2 * twice + 2));
}

/** Whole numbers can be no more than their range. */
function spanOf(groups: readonly GroupStatistics[], column: Attribute): number | undefined {
  if (!isIntegral(column.type) && column.type.kind !== 'date') return undefined;
  const bounds = groups.flatMap((group) => group.rangeOf(column)?.bounds ?? []).map(Number);
  const [min, max] = extremes(Float64Array.from(bounds), null);
  return bounds.length > 0 ? max - min + 1 : undefined;
}

/** From the largest file alone, since a folder may hold thousands. */
function ofFiles(scan: FileScan): SourceEstimate {
  const { files } = scan.pruning;
  const bytes = files.reduce((total, file) => total + file.size, 0);
  const groups = bytes > 0 ? statisticsOf(scan, files[0]) : undefined;
  if (!groups) return { rows: bytes / (TEXT_BYTES_PER_VALUE * scan.output.length), distinct: () => undefined };
  const rows = (groups.reduce((total, group) => total + group.rows, 0) * bytes) / files[0].size;
  return { rows, distinct: (column) => spanOf(groups, column) };
}

function statisticsOf(scan: FileScan, file: DataFile): readonly GroupStatistics[] | undefined {
  try {
    return scan.statistics(file);
  } catch (error) {
    // Whether a missing or damaged file is an error is for the scan to say.
    if (error instanceof PySparkException) return undefined;
    throw error;
  }
}

function ofVectors(rows: number, vectorOf: (column: Attribute) => Vector | undefined): SourceEstimate {
  return {
    rows,
    distinct(column) {
      const values = vectorOf(column);
      return values && sampledDistinct(values);
    },
  };
}

/** Nothing for an operator that is no source, or for a cache that is still empty. */
export function sourceEstimate(operator: Operator): SourceEstimate | undefined {
  if (operator instanceof FileScan) return ofFiles(operator);
  if (operator instanceof TableScan) {
    const { columns, length } = operator.table;
    return ofVectors(length, ({ id }) => columns[operator.output.findIndex((column) => column.id === id)]);
  }
  if (operator instanceof Cached) {
    const { rows } = operator.cache;
    return rows && ofVectors(rows.length, ({ id }) => rows.columns.get(id));
  }
  return operator instanceof Source ? { rows: operator.rowCount ?? 1, distinct: () => operator.rowCount } : undefined;
}
