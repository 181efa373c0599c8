/** The options that a reader or a writer gathers from its calls. */
import * as is from '../../core/checkers.js';
import { NotSupportedError } from '../../core/errors.js';
import { optional, required, signature, type Call, type Parameter } from '../../core/signature.js';
import { isPlainObject } from '../../core/value.js';
import type { SparkSession } from '../session.js';
import { configValue, type ConfigValue } from '../session/runtime-config.js';

export type OptionValue = ConfigValue;

/** Options by name. As in Spark, the case of a name does not matter, and `null` leaves an option unset. */
export type Options = Readonly<Record<string, OptionValue | null | undefined>>;

/** Options that Spark lacks, and that a cluster would therefore ignore. */
const EMBEDDED_ONLY = ['decimal', 'escapeFormulas', 'skipEmptyRows', 'skipRows'];

const FORMAT = signature('format', required('source', is.string));
const OPTION = signature('option', required('key', is.string), optional('value', configValue));

type OptionParameters<Names extends readonly string[]> = {
  -readonly [Position in keyof Names]: Parameter<Names[Position], OptionValue, string | undefined, true>;
};

export type OptionKeywords<List extends readonly Parameter[]> = {
  readonly [Name in List[number]['name']]?: OptionValue | null;
};

/** Parameters that each set the option of their name. */
export function optionParameters<const Names extends readonly string[]>(...names: Names): OptionParameters<Names> {
  return names.map((name) => optional(name, configValue)) as OptionParameters<Names>;
}

/** For a function that takes `**options`: its own arguments, and the other keywords. */
export function splitOptions(args: readonly unknown[], names: readonly string[]): [args: unknown[], options: Options] {
  const last = args.at(-1);
  if (!isPlainObject(last)) return [[...args], {}];
  const pick = (isOwn: boolean): Options =>
    Object.fromEntries(Object.entries(last as Options).filter(([name]) => names.includes(name) === isOwn));
  return [[...args.slice(0, -1), pick(true)], pick(false)];
}

/** What `DataFrameReader` and `DataFrameWriter` share: a format, and its options. */
export abstract class FileSettings {
  /** @internal */
  readonly _session: SparkSession;
  readonly #options = new Map<string, string>();
  #format: string | undefined;

  /** @internal */
  constructor(session: SparkSession) {
    this._session = session;
  }

  /** The format for `load`, `save` or `saveAsTable`: `csv`, `json`, `text` or, by default, `parquet`. */
  format(...args: Call<typeof FORMAT>): this {
    this.#format = FORMAT.bind(args).source;
    return this;
  }

  option(...args: Call<typeof OPTION>): this {
    const { key, value } = OPTION.bind(args);
    if (value === undefined) this.#options.delete(key.toLowerCase());
    else this.#options.set(key.toLowerCase(), value);
    return this;
  }

  options(options: Options = {}): this {
    for (const [key, value] of Object.entries(options)) this.option(key, value);
    return this;
  }

  /** @internal */
  get _format(): string {
    return this.#format ?? this._session.conf.get('spark.sql.sources.default', 'parquet');
  }

  /** @internal Sets the keywords that are not null, and gives every option as a plan holds them. */
  _optionsWith(keywords: Options): Record<string, string> {
    for (const [key, value] of Object.entries(keywords)) if (value != null) this.option(key, value);
    const unknown = EMBEDDED_ONLY.find((name) => this.#options.has(name.toLowerCase()));
    if (unknown && this._session._engine.isRemote) throw new NotSupportedError(`On a cluster, the option ${unknown}`);
    return Object.fromEntries(this.#options);
  }
}
