import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { repr } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import { SparkSession } from '../../sql/session.js';
import * as arg from '../calling/arguments.js';
import { bindKnown, isNone } from '../calling/keywords.js';
import { fromSpark } from '../exchange/spark-frames.js';
import type { DataFrame } from '../frame/frame.js';
import { distinctLabels, sameLabel, type Label } from '../model/labels.js';
import { frameOf } from '../model/pandas-object.js';

const READ_CSV = pythonSignature(
  'read_csv',
  required('path', is.either(is.string, is.listOf(is.string))),
  optional('sep', is.string),
  optional('header', is.either(is.oneOf('infer'), is.integer), 'infer'),
  optional('names', is.either(is.string, arg.scalars)),
  optional('index_col', arg.labels),
  optional('usecols', is.either(is.callable<(name: Scalar) => boolean>(), arg.scalars)),
  optional('dtype', is.either(arg.mappingOf(arg.dtypeName), arg.dtypeName)),
  optional('nrows', is.integer),
  optional('parse_dates', is.unchecked<false>(), false),
  optional('quotechar', is.string),
  optional('escapechar', is.string),
  optional('comment', is.string),
  optional('encoding', is.string),
  optional('options', is.dictOf(is.either(is.string, is.number, is.boolean)), {}),
);

type Options = ReturnType<typeof READ_CSV.bind>;

/** Keywords that `read_csv` does not know are options of Spark's reader. */
function bindOptions(args: readonly unknown[]): Options & { readonly hasHeader: boolean } {
  const [options, others] = bindKnown(READ_CSV, args);
  const { header, names, parse_dates } = options;
  if (parse_dates !== false) throw new ValueError('parse_dates can only be `False`');
  if (header !== 'infer' && header !== 0) throw new ValueError(`Unknown header argument ${header}`);
  const isHeaderless = isNone(args, 2, 'header');
  const all = new Map([...options.options, ...READ_CSV.bind([options.path, { options: others }]).options]);
  return { ...options, options: all, hasHeader: !isHeaderless && (header === 0 || names === undefined) };
}

function usedLabels(labels: readonly Label[], usecols: Options['usecols']): readonly Label[] {
  if (usecols === undefined) return labels;
  if (typeof usecols === 'function') return labels.filter((label) => usecols(label?.[0] ?? null));
  const find = (key: Scalar): Label | undefined =>
    typeof key === 'number' ? labels[key] : labels.find((label) => sameLabel(label, [key]));
  const missing = usecols.filter((key) => find(key) === undefined);
  if (missing.length > 0)
    throw new ValueError(`Usecols do not match columns, columns expected but not found: ${repr(missing)}`);
  return labels.filter((label) => usecols.some((key) => find(key) === label));
}

/** Reads CSV with Spark's reader, inferring the types. `header: null` is for a file without a header line. */
export function read_csv(...args: Call<typeof READ_CSV>): DataFrame {
  const { path, sep, hasHeader, names, index_col, usecols, dtype, nrows, options, ...dialect } = bindOptions(args);
  const encoding = dialect.encoding === 'latin-1' ? 'iso-8859-1' : dialect.encoding;
  const settings = {
    inferSchema: true,
    sep,
    header: hasHeader,
    quote: dialect.quotechar,
    escape: dialect.escapechar,
    comment: dialect.comment,
    encoding,
  };
  const reader = SparkSession.builder.getOrCreate().read;
  for (const [key, value] of [...Object.entries(settings), ...options])
    if (value !== undefined) reader.option(key, value);
  const frame = (typeof names === 'string' ? reader.schema(names) : reader).csv(path);
  const isNamed = hasHeader || typeof names === 'string';
  const labels = (Array.isArray(names) ? names : frame.columns.map((name, at) => (isNamed ? name : at))).map((name) => [
    name,
  ]);
  if (distinctLabels(labels).length < labels.length) throw new ValueError('Found non-unique column index');
  if (labels.length !== frame.columns.length) {
    throw new ValueError(`The file has ${frame.columns.length} columns, but ${labels.length} names were given.`);
  }
  const used = usedLabels(labels, usecols);
  const all = fromSpark(nrows === undefined ? frame : frame.limit(nrows), index_col, labels);
  const result = frameOf(all.with({ data: all.data.filter((slot) => used.includes(slot.label)) }));
  return dtype === undefined ? result : result.astype(typeof dtype === 'string' ? dtype : new Map(dtype));
}
