import * as is from '../../core/checkers.js';
import { onMissingMember } from '../../core/class-composition.js';
import { AnalysisException, IllegalArgumentException } from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { NO_FILES, type WriteFiles, type WriteTable } from '../../plan/command.js';
import type { Relation } from '../../plan/relation.js';
import type { SparkSession } from '../session.js';
import { optionParameters, FileSettings, splitOptions, type OptionKeywords, type Options } from './file-settings.js';

const SAVE_MODES: ReadonlyMap<string, WriteFiles['mode']> = new Map([
  ['append', 'append'],
  ['overwrite', 'overwrite'],
  ['ignore', 'ignore'],
  ['error', 'error'],
  ['errorifexists', 'error'],
  ['default', 'error'],
]);

const path = required('path', is.string);
const mode = optional('mode', is.string);
const partitionBy = optional('partitionBy', is.oneOrMany(is.string));

const MODE = signature('mode', optional('saveMode', is.string));
const PARTITION_BY = signature('partitionBy', required('cols', is.listOf(is.string)));
const BUCKET_BY = signature('bucketBy', required('numBuckets', is.integer), required('cols', is.listOf(is.string)));
const SORT_BY = signature('sortBy', required('cols', is.listOf(is.string)));
const SAVE = signature('save', optional('path', is.string), optional('format', is.string), mode, partitionBy);
const SAVE_AS_TABLE = signature(
  'saveAsTable',
  required('name', is.string),
  optional('format', is.string),
  mode,
  partitionBy,
);
const INSERT_INTO = signature('insertInto', required('tableName', is.string), optional('overwrite', is.boolean));
const PARQUET = signature('parquet', path, mode, partitionBy, ...optionParameters('compression'));
const TEXT = signature('text', path, ...optionParameters('compression', 'lineSep'));

// prettier-ignore
const CSV_OPTIONS = optionParameters(
  'compression', 'sep', 'quote', 'escape', 'header', 'nullValue', 'escapeQuotes', 'quoteAll', 'dateFormat',
  'timestampFormat', 'ignoreLeadingWhiteSpace', 'ignoreTrailingWhiteSpace', 'charToEscapeQuoteEscaping', 'encoding',
  'emptyValue', 'lineSep', 'escapeFormulas',
);
const CSV = signature('csv', path, mode, ...CSV_OPTIONS);

const JSON_OPTIONS = optionParameters(
  'compression',
  'dateFormat',
  'timestampFormat',
  'lineSep',
  'encoding',
  'ignoreNullFields',
);
const JSON_FILES = signature('json', path, mode, ...JSON_OPTIONS);

interface Saving {
  readonly path?: string;
  readonly mode?: string;
  readonly partitionBy?: readonly string[];
}

/** `df.write`. The output is a folder of part files. A write that fails leaves what was there before. */
export class DataFrameWriter extends FileSettings {
  readonly #input: Relation;
  #mode: WriteFiles['mode'] = 'error';
  #partitionBy: readonly string[] = [];
  #bucketBy: { count: number; by: readonly string[] } | undefined;
  #sortBy: readonly string[] = [];

  /** @internal */
  constructor(session: SparkSession, input: Relation) {
    super(session);
    this.#input = input;
  }

  /** What to do if the path exists: `error` (the default), `overwrite`, `append` or `ignore`. */
  mode(...args: Call<typeof MODE>): this {
    const { saveMode = this.#mode } = MODE.bind(args);
    const known = SAVE_MODES.get(saveMode.toLowerCase());
    if (!known) {
      throw new AnalysisException(
        'INVALID_SAVE_MODE',
        `'${saveMode}' is not one of ${[...SAVE_MODES.keys()].join(', ')}.`,
      );
    }
    this.#mode = known;
    return this;
  }

  /** Puts the rows in folders named `column=value`. */
  partitionBy(...cols: string[] | [readonly string[]]): this {
    this.#partitionBy = PARTITION_BY.bind([cols.flat()]).cols;
    return this;
  }

  /** For `saveAsTable` on a cluster. The embedded engine stores the same rows without buckets. */
  bucketBy(numBuckets: number, ...cols: string[] | [readonly string[]]): this {
    const bound = BUCKET_BY.bind([numBuckets, cols.flat()]);
    this.#bucketBy = { count: bound.numBuckets, by: bound.cols };
    return this;
  }

  /** The order within each bucket. */
  sortBy(...cols: string[] | [readonly string[]]): this {
    this.#sortBy = SORT_BY.bind([cols.flat()]).cols;
    return this;
  }

  /** Writes in the chosen format. Keywords other than `format`, `mode` and `partitionBy` are options. */
  save(path?: string, options?: Options | { readonly partitionBy: readonly string[] }): void;
  save(path: string | null, format: string | null, options?: Options): void;
  save(path: string | null, format: string | null, mode: string | null, partitionBy?: string | readonly string[]): void;
  save(options: Options): void;
  save(...args: unknown[]): void {
    const [own, options] = splitOptions(args, ['path', 'format', 'mode', 'partitionBy']);
    const { format = this._format, ...saving } = SAVE.bind(own);
    this.#write(format, { ...options, ...saving });
  }

  /** Stores the rows as a table, for `spark.table` and SQL. Appending matches columns by name. */
  saveAsTable(name: string, options?: Options | { readonly partitionBy: readonly string[] }): void;
  saveAsTable(name: string, format: string | null, options?: Options): void;
  saveAsTable(name: string, format: string | null, mode: string | null, partitionBy?: string | readonly string[]): void;
  saveAsTable(options: Options): void;
  saveAsTable(...args: unknown[]): void {
    const [own, options] = splitOptions(args, ['name', 'format', 'mode', 'partitionBy']);
    const { name, format = this._format, mode, partitionBy = this.#partitionBy } = SAVE_AS_TABLE.bind(own);
    this.mode(mode).partitionBy(partitionBy).#writeTable({ table: name, format, byPosition: false }, options);
  }

  /** Adds the rows to a table that exists, matching columns by position. */
  insertInto(...args: Call<typeof INSERT_INTO>): void {
    const { tableName, overwrite = this.#mode === 'overwrite' } = INSERT_INTO.bind(args);
    if (this.#partitionBy.length > 0) {
      throw new AnalysisException(
        'PARTITION_BY_NOT_ALLOWED_WITH_INSERT_INTO',
        'insertInto() takes its partitions from the table.',
      );
    }
    this.mode(overwrite ? 'overwrite' : 'append').#writeTable({
      table: tableName,
      format: this._format,
      byPosition: true,
    });
  }

  /** `escapeFormulas` keeps a spreadsheet from running text such as `=1+1`. */
  csv(path: string, options?: OptionKeywords<typeof CSV_OPTIONS> & { readonly mode?: string | null }): void;
  csv(path: string, mode: string | null, options?: OptionKeywords<typeof CSV_OPTIONS>): void;
  csv(keywords: OptionKeywords<typeof CSV_OPTIONS> & { readonly path: string; readonly mode?: string | null }): void;
  csv(...args: unknown[]): void {
    this.#write('csv', CSV.bind(args));
  }

  /** One JSON object on each line. */
  json(...args: Call<typeof JSON_FILES>): void {
    this.#write('json', JSON_FILES.bind(args));
  }

  parquet(...args: Call<typeof PARQUET>): void {
    this.#write('parquet', PARQUET.bind(args));
  }

  /** The one string column, a value on each line. */
  text(...args: Call<typeof TEXT>): void {
    this.#write('text', TEXT.bind(args));
  }

  #buckets(): WriteTable['buckets'] {
    if (this.#bucketBy) return { ...this.#bucketBy, sortBy: this.#sortBy };
    if (this.#sortBy.length === 0) return undefined;
    throw new AnalysisException('SORT_BY_WITHOUT_BUCKETING', 'sortBy() needs bucketBy().');
  }

  #writeTable(target: Pick<WriteTable, 'table' | 'format' | 'byPosition'>, keywords: Options = {}): void {
    this._session._engine.run({
      kind: 'write_table',
      input: this.#input,
      ...target,
      buckets: this.#buckets(),
      mode: this.#mode,
      options: this._optionsWith(keywords),
      partitionBy: this.#partitionBy,
    });
  }

  #write(format: string, { path, mode, partitionBy = this.#partitionBy, ...keywords }: Saving): void {
    if (this.#buckets()) throw new AnalysisException('_LEGACY_ERROR_TEMP_1312', 'bucketBy() needs saveAsTable().');
    this.mode(mode);
    const { path: pathOption, ...options } = this._optionsWith(keywords);
    const target = path ?? pathOption ?? '';
    if (!target && format.toLowerCase() !== NO_FILES)
      throw new IllegalArgumentException('_LEGACY_ERROR_TEMP_2047', 'There is no path to write to.');
    this._session._engine.run({
      kind: 'write',
      input: this.#input,
      format,
      path: target,
      mode: this.#mode,
      options,
      partitionBy,
    });
  }
}

onMissingMember(DataFrameWriter, (_, name) => unsupportedMember('DataFrameWriter', name));
