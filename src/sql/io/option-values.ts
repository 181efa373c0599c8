/** The options that a reader or a writer gathers from its calls. */
import * as is from '../../core/checkers.js';
import { NotSupportedError } from '../../core/errors.js';
import { Float } from '../../core/float.js';
import { optional, required, signature, type Parameter } from '../../core/signature.js';
import { isPlainObject } from '../../core/value.js';
import type { SparkSession } from '../session.js';

export type OptionValue = string | number | bigint | boolean | Float;

/** Options by name. As in Spark, the case of a name does not matter, and `null` leaves an option unset. */
export type Options = Readonly<Record<string, OptionValue | null | undefined>>;

/** Options that Spark lacks, and that a cluster would therefore ignore. */
const EMBEDDED_ONLY = ['decimal', 'escapeFormulas', 'skipEmptyRows', 'skipRows'];

const optionValue = is.checker<OptionValue, string>('a string, a number or a boolean', (value) =>
  ['string', 'number', 'bigint', 'boolean'].includes(typeof value) || value instanceof Float
    ? String(value)
    : is.REJECTED,
);

export const OPTION = signature('option', required('key', is.string), optional('value', optionValue));

type OptionParameters<Names extends readonly string[]> = {
  -readonly [Position in keyof Names]: Parameter<Names[Position], OptionValue, string | undefined, true>;
};

export type OptionKeywords<List extends readonly Parameter[]> = {
  readonly [Name in List[number]['name']]?: OptionValue | null;
};

/** Parameters that each set the option of their name. */
export function optionParameters<const Names extends readonly string[]>(...names: Names): OptionParameters<Names> {
  return names.map((name) => optional(name, optionValue)) as OptionParameters<Names>;
}

/** For a function that takes `**options`: its own arguments, and the other keywords. */
export function splitOptions(args: readonly unknown[], names: readonly string[]): [args: unknown[], options: Options] {
  const last = args.at(-1);
  if (!isPlainObject(last)) return [[...args], {}];
  const pick = (isOwn: boolean): Options =>
    Object.fromEntries(Object.entries(last as Options).filter(([name]) => names.includes(name) === isOwn));
  return [[...args.slice(0, -1), pick(true)], pick(false)];
}

export class OptionValues {
  private readonly values = new Map<string, string>();

  set(key: string, value: string | undefined): void {
    if (value === undefined) this.values.delete(key.toLowerCase());
    else this.values.set(key.toLowerCase(), value);
  }

  setAll(options: Options): void {
    for (const [key, value] of Object.entries(options)) this.set(key, OPTION.bind([key, value]).value);
  }

  /** A keyword that is null leaves the option as it was. */
  setGiven(keywords: Options): void {
    this.setAll(Object.fromEntries(Object.entries(keywords).filter(([, value]) => value != null)));
  }

  /** The option `path`, and the others as a plan holds them. */
  forPlan(session: SparkSession): { path: string | undefined; options: Record<string, string> } {
    const unknown = EMBEDDED_ONLY.find((name) => this.values.has(name.toLowerCase()));
    if (unknown && session._engine.isRemote) throw new NotSupportedError(`On a cluster, the option ${unknown}`);
    const { path, ...options } = Object.fromEntries(this.values);
    return { path, options };
  }
}
