/** `pd.read_csv`: Spark's reader splits the file, and the types are then inferred as pandas infers them. */
import * as is from '../../core/checkers.js';
import { NotSupportedError } from '../../core/errors.js';
import { valuesOf } from '../../core/results.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { SparkSession } from '../../sql/session.js';
import * as arg from '../calling/arguments.js';
import { bindKnown, isNone } from '../calling/keywords.js';
import { firstMatch } from '../columns/conditions.js';
import { fromSpark } from '../exchange/spark-frames.js';
import type { DataFrame } from '../frame/frame.js';
import { withNotes } from '../model/column-notes.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { nameOf, sameLabel, type Label, type Name } from '../model/labels.js';
import { frameOf } from '../model/pandas-object.js';
import { to_datetime } from '../time/to-datetime.js';

const READ_CSV = pythonSignature(
  'read_csv',
  required('filepath_or_buffer', is.string),
  optional('sep', is.string, ','),
  optional('delimiter', is.string),
  optional('header', is.either(is.oneOf('infer'), is.integer), 'infer'),
  optional('names', arg.scalars),
  optional(
    'index_col',
    is.either(
      is.satisfying<false>('False', (value) => value === false),
      arg.names,
    ),
    false,
  ),
  optional('usecols', arg.names),
  optional('dtype', is.either(arg.mappingOf(arg.dtypeName), arg.dtypeName)),
  optional('nrows', is.integer),
  optional('na_values', is.oneOrMany(is.string), []),
  optional('parse_dates', is.either(is.boolean, arg.names), false),
  optional('quotechar', is.string, '"'),
  optional('encoding', is.string, 'utf-8'),
  optional('low_memory', is.boolean),
);

type Options = ReturnType<typeof READ_CSV.bind>;

const MISSING = '#N/A,#N/A N/A,#NA,-1.#IND,-1.#QNAN,-NaN,-nan,1.#IND,1.#QNAN,<NA>,N/A,NA,NULL,NaN,None,n/a,nan,null,';
const TYPE_PATTERNS = {
  long: '^ *[-+]?\\d{1,18} *$',
  double: '(?i)^ *[-+]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?|inf|infinity) *$',
  boolean: '^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$',
};

/** pandas names a column that has no name by its position, and numbers the repeats of a name. */
function headerLabels(cells: readonly unknown[]): Label[] {
  const names = cells.map((cell, at) => (cell ?? `Unnamed: ${at}`) as string);
  const repeatsBefore = (at: number): number => names.slice(0, at).filter((name) => name === names[at]).length;
  return names.map((name, at) => [repeatsBefore(at) === 0 ? name : `${name}.${repeatsBefore(at)}`]);
}

function textColumns(options: Options, hasHeader: boolean): InternalFrame {
  const { filepath_or_buffer: path, sep, delimiter = sep, names, nrows, quotechar, encoding, na_values } = options;
  if (delimiter.length !== 1) throw new NotSupportedError('pd.read_csv() with a separator of several characters');
  const dialect = {
    sep: delimiter,
    quote: quotechar,
    escape: quotechar,
    encoding: encoding.replace(/^latin-?1$/i, 'iso-8859-1'),
  };
  const read = (header: boolean) =>
    SparkSession.builder
      .getOrCreate()
      .read.options({ ...dialect, multiLine: true, header })
      .csv(path);
  const first = [...(read(false).first() ?? [])];
  const labels = names?.map((name) => [name]) ?? (hasHeader ? headerLabels(first) : first.map((_, at) => [at]));
  if (labels.length !== first.length)
    throw new NotSupportedError('pd.read_csv() with more or fewer names than columns');
  const frame = read(hasHeader);
  const missing = [...MISSING.split(','), ...na_values];
  return fromSpark(nrows === undefined ? frame : frame.limit(nrows), [], labels)
    .with({ flavor: 'pandas' })
    .mapData((text) => F.when(text.isin(missing).not(), text));
}

function withInferredTypes(internal: InternalFrame, isText: (label: Label) => boolean): InternalFrame {
  const typeOf = (text: Column): Column =>
    firstMatch(
      [
        [F.count(text).equalTo(0), F.lit('double')],
        ...Object.entries(TYPE_PATTERNS).map(([type, pattern]) => [F.min(text.rlike(pattern)), F.lit(type)] as const),
      ],
      F.lit('string'),
    );
  const types = internal
    .compute(internal.data.map(({ column }) => typeOf(column)))
    .columns.map((type) => valuesOf(type)[0] as string);
  const data = internal.data.map(({ label, column }, at) => ({
    label,
    column: isText(label) ? column : column.cast(types[at]),
  }));
  return internal.with({ data });
}

function finished(frame: DataFrame): DataFrame {
  const local = frame.to_local_pandas();
  for (const { column } of local._internal.data) withNotes(column, { hasNaNGaps: true });
  return local;
}

/** Reads one CSV file as pandas does. */
export function read_csv(...args: Call<typeof READ_CSV>): DataFrame {
  const [options, others] = bindKnown(READ_CSV, args);
  const { header, names, index_col, usecols, dtype, parse_dates } = options;
  const [unknown] = header === 'infer' || header === 0 ? Object.keys(others) : ['header'];
  if (unknown) throw new NotSupportedError(`The option '${unknown}' of pd.read_csv()`);
  const all = textColumns(options, !isNone(args, 3, 'header') && (header === 0 || !names));
  const named = (key: Name, among = all): Name => (typeof key === 'number' ? nameOf(among.data[key].label) : key);
  const used = usecols?.map((key) => all.slot([named(key) as string]));
  const texts = used ? all.with({ data: all.data.filter((slot) => used.includes(slot)) }) : all;
  const dtypes = new Map(typeof dtype === 'string' ? texts.data.map(({ label }) => [nameOf(label), dtype]) : dtype);
  const isText = (label: Label): boolean =>
    [...dtypes].some(([name, type]) => sameLabel(label, [name as string]) && /^(?:str|object|String)$/.test(type));
  const numbers = new Map([...dtypes].filter(([name]) => !isText([name as string])));
  const frame = frameOf(withInferredTypes(texts, isText)).astype(numbers);
  const index = index_col === false ? [] : index_col.map((key) => named(key, texts));
  const dates = parse_dates === true ? index : parse_dates || [];
  for (const key of dates)
    frame.setitem(named(key, texts), to_datetime(frame.getitem(named(key, texts) as string), { errors: 'ignore' }));
  if (index.length === 0) return finished(frame);
  const levelNames = index.map((name) => (typeof name === 'string' && name.startsWith('Unnamed: ') ? null : name));
  return finished(frame.set_index(index).rename_axis(levelNames));
}
