/** To and from danfojs-node, which is loaded only when a result must be one of its objects. */
import {
  BOOLEAN,
  DOUBLE,
  isDateOrTimestamp,
  isIntegral,
  isNumeric,
  LONG,
  STRING,
  TIMESTAMP,
  type DataType,
} from '../../core/data-type.js';
import { Decimal } from '../../core/decimal.js';
import { PythonError, ValueError } from '../../core/errors.js';
import { host } from '../../core/host.js';
import { valuesOf } from '../../core/results.js';
import { Timestamp } from '../../core/temporal-values.js';
import { simpleString } from '../../core/type-names.js';
import type { Value } from '../../core/value.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { localColumn, numberedIndex } from '../local/from-arrays.js';
import { labelText } from '../model/labels.js';
import type { LocalFrame, LocalSlot } from '../model/slots.js';

/** What a DataFrame and a Series of danfojs-node have in common. Their own types are assignable to it. */
export interface DanfoObject {
  readonly ndim: number;
  readonly shape: readonly number[];
  readonly index: readonly (string | number)[];
  readonly columns: readonly string[];
  readonly dtypes: readonly string[];
  readonly values: readonly unknown[];
  print(): void;
}

type DanfoClass = new (
  data: unknown[],
  options: { index?: unknown[]; columns: string[]; dtypes: string[] },
) => DanfoObject;

/** The name that Danfo gives a Series that has none. */
const UNNAMED = '0';

const TYPES_OF_EMPTY_COLUMNS: Readonly<Record<string, DataType>> = {
  float32: DOUBLE,
  int32: LONG,
  string: STRING,
  boolean: BOOLEAN,
  datetime: TIMESTAMP,
};

const INSTALL = `toPandas() and to_pandas() need danfojs-node: npm install danfojs-node
If its install fails to download TensorFlow or xlsx, first add this to package.json:
  "overrides": { "danfojs-node": { "xlsx": "npm:@e965/xlsx@^0.20.3", "@tensorflow/tfjs-node": "npm:@tensorflow/tfjs@^3.21.0" } }
toLocalPandas() and to_local_pandas() need no other package.`;

class ImportError extends PythonError {
  static override readonly lineage: readonly string[] = ['ImportError'];
}

function loadDanfo(): { DataFrame: DanfoClass; Series: DanfoClass } {
  try {
    return host.load('danfojs-node');
  } catch (cause) {
    throw Object.assign(new ImportError(INSTALL), { cause });
  }
}

export function isDanfo(value: unknown): value is DanfoObject {
  return (
    typeof value === 'object' && value !== null && Object.hasOwn(value, '$isSeries') && Object.hasOwn(value, '$data')
  );
}

function cannotHold(what: string, name: string, advice: string): ValueError {
  return new ValueError(`Danfo cannot hold ${what} in ${name}. ${advice}`);
}

function isExactAsNumber(value: Decimal): boolean {
  const digits = (text: string): string =>
    text
      .replace(/e.*$/i, '')
      .replace(/\D/g, '')
      .replace(/^0+|0+$/g, '');
  return digits(String(value.unscaled)) === digits(String(Number(value.toString())));
}

function danfoValue(value: Value, name: string): unknown {
  if (typeof value === 'bigint' || (value instanceof Decimal && !isExactAsNumber(value))) {
    throw cannotHold(`the number ${String(value)} exactly`, name, 'Cast it to a string, or to a double to round it.');
  }
  if (value instanceof Timestamp && BigInt(value.epochMicros) % 1000n !== 0n) {
    throw cannotHold(`the microseconds of ${String(value)}`, name, 'Cast it to a string, or truncate it.');
  }
  return value instanceof Decimal ? Number(value.toString()) : value;
}

/** Danfo's arrays hold doubles whatever the dtype. That only says what its tensors will be made of. */
function danfoColumn(vector: Vector, name: string): { values: unknown[]; dtype: string } {
  const { type } = vector;
  const isPlain = ['string', 'boolean', 'void'].includes(type.kind);
  if (!isPlain && !isNumeric(type) && !isDateOrTimestamp(type)) {
    throw cannotHold(`values of type ${simpleString(type)}`, name, 'Cast them to strings, or leave them out.');
  }
  const values = valuesOf(vector).map((value) => (value === null && isNumeric(type) ? NaN : danfoValue(value, name)));
  if (type.kind === 'void') return { values, dtype: 'undefined' };
  if (!isNumeric(type)) return { values, dtype: isPlain ? type.kind : 'datetime' };
  const isInt32 = isIntegral(type) && values.every((value) => value === ((value as number) | 0));
  return { values, dtype: isInt32 ? 'int32' : 'float32' };
}

function danfoIndex(levels: readonly LocalSlot[]): unknown[] {
  if (levels.length > 1) throw cannotHold('several levels', 'the index', 'Call reset_index() first.');
  const { values } = danfoColumn(levels[0].values, 'the index');
  if (new Set(values.map((label) => label?.valueOf())).size < values.length) {
    throw cannotHold('the same label twice', 'the index', 'Call reset_index() first.');
  }
  return values;
}

export function toDanfo({ index, data }: LocalFrame, isSeries: boolean): DanfoObject {
  const names = data.map(({ label }) => (label === null ? UNNAMED : labelText(label)));
  if (new Set(names).size < names.length) throw cannotHold('the same name twice', 'the columns', 'Rename them first.');
  const columns = data.map(({ values }, at) => danfoColumn(values, `the column ${names[at]}`));
  const labels = danfoIndex(index);
  const options = { index: labels, columns: names, dtypes: columns.map((column) => column.dtype) };
  const danfo = loadDanfo();
  if (isSeries) return new danfo.Series(columns[0].values, options);
  return new danfo.DataFrame(
    labels.map((_, row) => columns.map((column) => column.values[row])),
    options,
  );
}

/** Danfo guesses a dtype from the first few values, so the values decide the type wherever they can. */
function columnFromDanfo(values: readonly unknown[], dtype: string, name: string): Vector {
  const vector = localColumn(values, name);
  if (vector.type.kind === 'long' && dtype === 'float32') return vectorOf(DOUBLE, values.map(Number));
  const isEmpty = vector.type.kind === 'void' && Object.hasOwn(TYPES_OF_EMPTY_COLUMNS, dtype);
  return isEmpty ? vectorOf(TYPES_OF_EMPTY_COLUMNS[dtype], vector.toArray()) : vector;
}

export function fromDanfo({ ndim, index, columns, dtypes, values }: DanfoObject): LocalFrame {
  const isSeries = ndim === 1;
  const data = (isSeries ? [columns[0] ?? UNNAMED] : columns).map((name, at) => ({
    label: isSeries && name === UNNAMED ? null : [name],
    values: columnFromDanfo(isSeries ? values : values.map((row) => (row as unknown[])[at]), dtypes[at], name),
  }));
  return {
    index: index.length === 0 ? numberedIndex(0) : [{ label: null, values: localColumn(index, 'index') }],
    data,
  };
}
