/** `pyspark.testing`. */
import * as is from '../core/checkers.js';
import { isFloating, structType, type ArrayType, type DataType, type Field, type MapType } from '../core/data-type.js';
import { Decimal } from '../core/decimal.js';
import { NotSupportedError, PySparkException } from '../core/errors.js';
import { hashKey } from '../core/python-keys.js';
import { asSequence, plainNumber } from '../core/python-order.js';
import { repr } from '../core/python-repr.js';
import { rowLayout, Row } from '../core/row.js';
import { optional, required, signature, type Call } from '../core/signature.js';
import { quoteIdentifier, simpleString } from '../core/type-names.js';
import { dictEntries } from '../core/value.js';
import { frameArgument } from './dataframe/base.js';
import type { DataFrame } from './dataframe/dataframe.js';
import { sortedBy } from './rdd/python-values.js';
import { structArgument, wrapType } from './types.js';

export class PySparkAssertionError extends PySparkException {
  static override readonly lineage: readonly string[] = ['PySparkAssertionError', 'AssertionError'];
}

const MAX_ROWS_QUOTED = 20;

const LENIENCY = [
  optional('ignoreNullable', is.boolean, true),
  optional('ignoreColumnOrder', is.boolean, false),
  optional('ignoreColumnName', is.boolean, false),
] as const;

const SCHEMAS = signature(
  'assertSchemaEqual',
  required('actual', structArgument),
  required('expected', structArgument),
  ...LENIENCY,
);

const rows = is.either(frameArgument, is.listOf(is.satisfying<Row>('a Row', (value) => value instanceof Row)));
const FRAMES = signature(
  'assertDataFrameEqual',
  required('actual', rows),
  required('expected', rows),
  optional('checkRowOrder', is.boolean, false),
  optional('rtol', is.number, 1e-5),
  optional('atol', is.number, 1e-8),
  ...LENIENCY,
  optional('ignoreColumnType', is.boolean, false),
  optional('maxErrors', is.integer, MAX_ROWS_QUOTED),
  optional('showOnlyDiff', is.boolean),
);

interface Tolerance {
  readonly rtol: number;
  readonly atol: number;
}

/** Throws `DIFFERENT_SCHEMA` unless the names and types agree. */
export function assertSchemaEqual(...args: Call<typeof SCHEMAS>): void {
  const { actual, expected, ignoreNullable, ignoreColumnOrder, ignoreColumnName } = SCHEMAS.bind(args);
  const [ours, theirs] = [actual, expected].map(({ _plain: { fields } }) => {
    const ordered = ignoreColumnOrder ? fields.toSorted(byName) : fields;
    return structType(ignoreColumnName ? ordered.map((field, i) => ({ ...field, name: String(i) })) : ordered);
  });
  const agree = ignoreNullable ? simpleString(ours) === simpleString(theirs) : wrapType(ours).equals(wrapType(theirs));
  if (agree) return;
  const problem = `The schemas differ.\n  actual:   ${actual.toString()}\n  expected: ${expected.toString()}`;
  throw new PySparkAssertionError('DIFFERENT_SCHEMA', problem);
}

function byName(left: Field, right: Field): number {
  return Number(left.name > right.name) - Number(left.name < right.name);
}

/**
 * Throws `DIFFERENT_SCHEMA` or `DIFFERENT_ROWS` unless two frames, or lists of rows, agree. The order of the rows is
 * free unless `checkRowOrder` is set, and fractions may differ by `atol + rtol * expected`.
 */
export function assertDataFrameEqual(...args: Call<typeof FRAMES>): void {
  const { actual, expected, checkRowOrder, ignoreNullable, ignoreColumnOrder, ignoreColumnName, ...options } =
    FRAMES.bind(args);
  if (options.ignoreColumnType) throw new NotSupportedError('assertDataFrameEqual() with ignoreColumnType');
  if (!Array.isArray(actual) && !Array.isArray(expected)) {
    assertSchemaEqual(actual.schema, expected.schema, ignoreNullable, ignoreColumnOrder, ignoreColumnName);
  }
  const [ours, theirs] = [actual, expected].map((side) => {
    const list = Array.isArray(side) ? side : (ignoreColumnOrder ? withColumnsSorted(side) : side).collect();
    return checkRowOrder ? list : sortedByText(list);
  });
  const differences = Array.from({ length: Math.max(ours.length, theirs.length) }, (_, i) => [ours[i], theirs[i]])
    .filter(([left, right]) => !left || !right || !areClose(left, right, options))
    .map((pair) => pair.map((row) => (row ? repr(row) : 'no row')));
  if (differences.length === 0) return;
  const lines = differences.slice(0, options.maxErrors).map(([left, right]) => `\n  ${left}, expected ${right}`);
  const counts = `${ours.length} rows for ${theirs.length} expected, ${differences.length} of them different`;
  throw new PySparkAssertionError('DIFFERENT_ROWS', `Got ${counts}.${lines.join('')}`);
}

function withColumnsSorted(frame: DataFrame): DataFrame {
  return frame.select(frame._fields.toSorted(byName).map(({ name }) => quoteIdentifier(name)));
}

function sortedByText(list: readonly Row[]): Row[] {
  return sortedBy(list, (row) => repr(row), true);
}

/** `type` is that of `actual`, where it is known. It tells a double from an integer, which must match exactly. */
function areClose(actual: unknown, expected: unknown, tolerance: Tolerance, type?: DataType): boolean {
  const [items, others] = [asSequence(actual), asSequence(expected)];
  if (items && others) {
    const typeAt = (i: number): DataType | undefined =>
      actual instanceof Row ? rowLayout(actual).types?.[i] : (type as ArrayType | undefined)?.element;
    return items.length === others.length && items.every((item, i) => areClose(item, others[i], tolerance, typeAt(i)));
  }
  const [entries, wanted] = [dictEntries(actual), dictEntries(expected)];
  if (entries && wanted) {
    const values = new Map(wanted.map(([key, value]) => [hashKey(key), value]));
    const agrees = ([key, value]: readonly [unknown, unknown]): boolean =>
      values.has(hashKey(key)) &&
      areClose(value, values.get(hashKey(key)), tolerance, (type as MapType | undefined)?.value);
    return entries.length === wanted.length && entries.every(agrees);
  }
  if (items || others || entries || wanted) return false;
  if (hashKey(actual) === hashKey(expected)) return true;
  const [left, right] = [actual, expected].map((value) =>
    value instanceof Decimal ? value.toNumber() : plainNumber(value),
  );
  const isFraction = type ? isFloating(type) || type.kind === 'decimal' : !Number.isInteger(actual);
  if (!isFraction || typeof left !== 'number' || typeof right !== 'number') return false;
  return Object.is(left, right) || Math.abs(left - right) <= tolerance.atol + tolerance.rtol * Math.abs(right);
}
