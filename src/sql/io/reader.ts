import * as is from '../../core/checkers.js';
import { onMissingMember } from '../../core/class-composition.js';
import type { DataType, Field } from '../../core/data-type.js';
import { notExpectedType, optional, required, signature, splitKeywords } from '../../core/signature.js';
import type { Call } from '../../core/signature.js';
import { str } from '../../core/python-repr.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { parseSchema } from '../../parser/data-types.js';
import { parseColumnPath } from '../../plan/column-path.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import type { SparkSession } from '../session.js';
import { StructType } from '../types.js';
import { arrowCodec } from './arrow-codec.js';
import {
  OPTION,
  optionParameters,
  OptionValues,
  splitOptions,
  type OptionKeywords,
  type Options,
  type OptionValue,
} from './option-values.js';

type Paths = string | readonly string[];
type Schema = StructType | string;

function fieldsOf(type: DataType): readonly Field[] {
  if (type.kind === 'struct') return type.fields;
  throw notExpectedType("A schema names its columns, as in 'id int, name string'.");
}

const paths = is.oneOrMany(is.string);
const schema = is.mapped(
  is.either(
    is.string,
    is.satisfying<StructType>('a StructType', (value) => value instanceof StructType),
  ),
  (given) => fieldsOf(typeof given === 'string' ? parseSchema(given) : given._plain),
);

const LISTING = ['pathGlobFilter', 'recursiveFileLookup', 'modifiedBefore', 'modifiedAfter'] as const;

/** An RDD of strings, whose items are read as the lines of a file. */
interface Lines {
  collect(): unknown[];
  getNumPartitions(): number;
}

interface SourceKeywords {
  readonly path: Paths | Lines;
  readonly schema?: Schema | null;
}

const lines = is.satisfying<Lines>('an RDD of strings', (value) => {
  return typeof value === 'object' && value !== null && 'getNumPartitions' in value;
});
const source = is.either(paths, lines);

const FORMAT = signature('format', required('source', is.string));
const SCHEMA = signature('schema', required('schema', schema));
const ARROW = signature(
  'arrow',
  required(
    'bytes',
    is.satisfying<Uint8Array>('bytes', (value) => value instanceof Uint8Array),
  ),
);
const TABLE = signature('table', required('tableName', is.string));
const LOAD = signature('load', optional('path', paths), optional('format', is.string), optional('schema', schema));
const TEXT = signature('text', required('paths', paths), ...optionParameters('wholetext', 'lineSep', ...LISTING));
const PARQUET = signature('parquet', required('paths', is.listOf(is.string)));

// prettier-ignore
const CSV_OPTIONS = optionParameters(
  'sep', 'encoding', 'quote', 'escape', 'comment', 'header', 'inferSchema', 'ignoreLeadingWhiteSpace',
  'ignoreTrailingWhiteSpace', 'nullValue', 'nanValue', 'positiveInf', 'negativeInf', 'dateFormat', 'timestampFormat',
  'maxColumns', 'maxCharsPerColumn', 'maxMalformedLogPerPartition', 'mode', 'columnNameOfCorruptRecord', 'multiLine',
  'charToEscapeQuoteEscaping', 'samplingRatio', 'enforceSchema', 'emptyValue', 'locale', 'lineSep', ...LISTING,
  'unescapedQuoteHandling', 'decimal', 'skipRows', 'skipEmptyRows',
);
const CSV = signature('csv', required('path', source), optional('schema', schema), ...CSV_OPTIONS);

// prettier-ignore
const JSON_OPTIONS = optionParameters(
  'primitivesAsString', 'prefersDecimal', 'allowComments', 'allowUnquotedFieldNames', 'allowSingleQuotes',
  'allowNumericLeadingZero', 'allowBackslashEscapingAnyCharacter', 'mode', 'columnNameOfCorruptRecord', 'dateFormat',
  'timestampFormat', 'multiLine', 'allowUnquotedControlChars', 'lineSep', 'samplingRatio', 'dropFieldIfAllNull',
  'encoding', 'locale', ...LISTING, 'allowNonNumericNumbers', 'useUnsafeRow',
);
const JSON_FILES = signature('json', required('path', source), optional('schema', schema), ...JSON_OPTIONS);

/** `spark.read`. A path may be a file, a folder of files or a glob. */
export class DataFrameReader {
  readonly #session: SparkSession;
  readonly #options = new OptionValues();
  #format: string | undefined;
  #schema: readonly Field[] | undefined;

  /** @internal */
  constructor(session: SparkSession) {
    this.#session = session;
  }

  /** What `load` reads: `csv`, `json`, `text` or, by default, `parquet`. */
  format(...args: Call<typeof FORMAT>): this {
    this.#format = FORMAT.bind(args).source;
    return this;
  }

  /** The columns, as a `StructType` or DDL such as `'id int, name string'`, which saves inferring them. */
  schema(...args: Call<typeof SCHEMA>): this {
    this.#schema = SCHEMA.bind(args).schema;
    return this;
  }

  option(...args: Call<typeof OPTION>): this {
    const { key, value } = OPTION.bind(args);
    this.#options.set(key, value);
    return this;
  }

  options(options: Options = {}): this {
    this.#options.setAll(options);
    return this;
  }

  /** Reads in the chosen format. Keywords other than `format` and `schema` are options. */
  load(path?: Paths, options?: Options | { readonly schema: Schema }): DataFrame;
  load(path: Paths | null, format: string | null, options?: Options): DataFrame;
  load(path: Paths | null, format: string | null, schema: Schema | null, options?: Options): DataFrame;
  load(options: Options | { readonly path: Paths }): DataFrame;
  load(...args: unknown[]): DataFrame {
    const [own, options] = splitOptions(args, ['path', 'format', 'schema']);
    const { path = [], format, schema } = LOAD.bind(own);
    const fallback = this.#session.conf.get('spark.sql.sources.default', 'parquet');
    return this.#read(format ?? this.#format ?? fallback, path, options, schema);
  }

  /** Reads CSV. Every column is text unless there is a `schema` or `inferSchema` is set. */
  csv(
    path: Paths | Lines,
    options?: OptionKeywords<typeof CSV_OPTIONS> & { readonly schema?: Schema | null },
  ): DataFrame;
  csv(path: Paths | Lines, schema: Schema | null, options?: OptionKeywords<typeof CSV_OPTIONS>): DataFrame;
  csv(path: Paths | Lines, schema: Schema | null, ...options: (OptionValue | null)[]): DataFrame;
  csv(keywords: OptionKeywords<typeof CSV_OPTIONS> & SourceKeywords): DataFrame;
  csv(...args: unknown[]): DataFrame {
    const { path, schema, ...options } = CSV.bind(args);
    return this.#read('csv', path, options, schema);
  }

  /** Reads one JSON object from each line or, with `multiLine`, one object or array from each file. */
  json(
    path: Paths | Lines,
    options?: OptionKeywords<typeof JSON_OPTIONS> & { readonly schema?: Schema | null },
  ): DataFrame;
  json(path: Paths | Lines, schema: Schema | null, options?: OptionKeywords<typeof JSON_OPTIONS>): DataFrame;
  json(path: Paths | Lines, schema: Schema | null, ...options: (OptionValue | null)[]): DataFrame;
  json(keywords: OptionKeywords<typeof JSON_OPTIONS> & SourceKeywords): DataFrame;
  json(...args: unknown[]): DataFrame {
    const { path, schema, ...options } = JSON_FILES.bind(args);
    return this.#read('json', path, options, schema);
  }

  /** Reads Parquet from one or more paths. */
  parquet(...args: string[] | [...paths: string[], options: Options]): DataFrame {
    const [given, [options = {}]] = splitKeywords(args);
    return this.#read('parquet', PARQUET.bind([given]).paths, options as Options);
  }

  /** Reads each line, or with `wholetext` each file, into the column `value`. */
  text(...args: Call<typeof TEXT>): DataFrame {
    const { paths, ...options } = TEXT.bind(args);
    return this.#read('text', paths, options);
  }

  /** A frame from an Arrow IPC stream or file, such as `df.toArrow()` gives. */
  arrow(...args: Call<typeof ARROW>): DataFrame {
    return this.#session._frame({ kind: 'local', table: arrowCodec.decode(new Uint8Array(ARROW.bind(args).bytes)) });
  }

  /** A view, by its name. */
  table(...args: Call<typeof TABLE>): DataFrame {
    return this.#session._frame({ kind: 'table', path: parseColumnPath(TABLE.bind(args).tableName) });
  }

  #read(format: string, source: string[] | Lines, keywords: Options, schema = this.#schema): DataFrame {
    this.#options.setGiven(keywords);
    const { path, options } = this.#options.forPlan(this.#session);
    const relation = { kind: 'read', format, options, schema } as const;
    if (Array.isArray(source))
      return this.#session._frame({ ...relation, paths: source.length === 0 && path ? [path] : source });
    return this.#session._frame({ ...relation, paths: [], lines: source.collect().map((item) => str(item)) });
  }
}

onMissingMember(DataFrameReader, (_, name) => unsupportedMember('DataFrameReader', name));
