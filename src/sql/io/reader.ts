import * as is from '../../core/checkers.js';
import { onMissingMember } from '../../core/class-composition.js';
import type { DataType, Field } from '../../core/data-type.js';
import { notExpectedType, optional, required, signature, splitKeywords } from '../../core/signature.js';
import type { Call } from '../../core/signature.js';
import { str } from '../../core/python-repr.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { parseSchema } from '../../parser/data-types.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import { RddBase } from '../rdd/base.js';
import type { SparkSession } from '../session.js';
import { structArgument, type StructType } from '../types.js';
import { arrowCodec } from './arrow-codec.js';
import {
  optionParameters,
  FileSettings,
  splitOptions,
  type OptionKeywords,
  type Options,
  type OptionValue,
} from './file-settings.js';

type Paths = string | readonly string[];
type Schema = StructType | string;

function fieldsOf(type: DataType): readonly Field[] {
  if (type.kind === 'struct') return type.fields;
  throw notExpectedType("A schema names its columns, as in 'id int, name string'.");
}

const paths = is.oneOrMany(is.string);
const schema = is.mapped(is.either(is.string, structArgument), (given) =>
  fieldsOf(typeof given === 'string' ? parseSchema(given) : given._plain),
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

const lines = is.satisfying<Lines>('an RDD of strings', (value) => value instanceof RddBase);
const source = is.either(paths, lines);

const SCHEMA = signature('schema', required('schema', schema));
const ARROW = signature(
  'arrow',
  required(
    'bytes',
    is.satisfying<Uint8Array>('bytes', (value) => value instanceof Uint8Array),
  ),
);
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
export class DataFrameReader extends FileSettings {
  #schema: readonly Field[] | undefined;

  /** The columns, as a `StructType` or DDL such as `'id int, name string'`, which saves inferring them. */
  schema(...args: Call<typeof SCHEMA>): this {
    this.#schema = SCHEMA.bind(args).schema;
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
    return this.#read(format ?? this._format, path, options, schema);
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
    return this._session._frame({ kind: 'local', table: arrowCodec.decode(new Uint8Array(ARROW.bind(args).bytes)) });
  }

  /** The same as `spark.table`. */
  table(...args: Parameters<SparkSession['table']>): DataFrame {
    return this._session.table(...args);
  }

  #read(format: string, source: string[] | Lines, keywords: Options, schema = this.#schema): DataFrame {
    const { path, ...options } = this._optionsWith(keywords);
    const relation = { kind: 'read', format, options, schema } as const;
    if (Array.isArray(source))
      return this._session._frame({ ...relation, paths: source.length === 0 && path ? [path] : source });
    return this._session._frame({ ...relation, paths: [], lines: source.collect().map((item) => str(item)) });
  }
}

onMissingMember(DataFrameReader, (_, name) => unsupportedMember('DataFrameReader', name));
