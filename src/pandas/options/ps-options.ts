/// <reference lib="esnext.disposable" preserve="true" />
/** pandas-on-Spark's options. They live in the session's configuration, so a new session starts from the defaults. */
import * as is from '../../core/checkers.js';
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import type { Float } from '../../core/float.js';
import { nearestNames } from '../../core/nearest-names.js';
import { repr } from '../../core/python-repr.js';
import { SparkSession } from '../../sql/session.js';
import { OptionError } from '../errors.js';
import { optionProperties } from './properties.js';

const DEFAULTS = {
  'display.max_rows': 1000 as number | null,
  'compute.max_rows': 1000 as number | null,
  'compute.shortcut_limit': 1000,
  'compute.ops_on_diff_frames': true,
  'compute.default_index_type': 'distributed-sequence',
  'compute.default_index_cache': 'MEMORY_AND_DISK_SER',
  'compute.ordered_head': false,
  'compute.eager_check': true,
  'compute.isin_limit': 80,
  'compute.pandas_fallback': false,
  'compute.fail_on_ansi_mode': true,
  'compute.ansi_mode_support': true,
  'plotting.max_rows': 1000,
  'plotting.sample_ratio': null as number | null,
  'plotting.backend': 'plotly',
};

export type Options = typeof DEFAULTS;
export type OptionKey = keyof Options;

const NULLABLE: readonly OptionKey[] = ['display.max_rows', 'compute.max_rows', 'plotting.sample_ratio'];
const INDEX_TYPES = ['sequence', 'distributed', 'distributed-sequence'];

function confKey(key: string): string {
  if (Object.hasOwn(DEFAULTS, key)) return `pandas_on_Spark.${key}`;
  const hint = nearestNames(String(key), Object.keys(DEFAULTS), 1).map((nearest) => ` Did you mean '${nearest}'?`);
  throw new OptionError(`No such option: ${repr(key)}.${hint.join('')}`);
}

function check(key: OptionKey, value: unknown): void {
  if (value === null && NULLABLE.includes(key)) return;
  const checker =
    { boolean: is.boolean, string: is.string, number: is.integer }[typeof DEFAULTS[key] as string] ?? is.number;
  if (checker.accept(value as never) === is.REJECTED) {
    throw new PythonTypeError(`The option '${key}' must be ${checker.expected}, not ${repr(value)}.`);
  }
  if (typeof value !== 'string' && Number(value) < 0) throw new ValueError(`'${key}' must not be negative.`);
  if (key === 'compute.default_index_type' && !INDEX_TYPES.includes(value as string)) {
    throw new ValueError(`'${key}' must be one of ${repr(INDEX_TYPES)}.`);
  }
  if (key === 'compute.ansi_mode_support' && value === false) throw new NotSupportedError(`${key}=False`);
}

/** The value of an option such as `display.max_rows`. */
export function get_option<Key extends OptionKey>(key: Key): Options[Key] {
  const text = SparkSession.builder.getOrCreate().conf.get(confKey(key), null);
  return text === null ? DEFAULTS[key] : (JSON.parse(text) as Options[Key]);
}

/** Sets an option for the active session. */
export function set_option<Key extends OptionKey>(key: Key, value: Options[Key] | Float): void {
  const name = confKey(key);
  check(key, value);
  SparkSession.builder.getOrCreate().conf.set(name, JSON.stringify(value));
}

/** Restores an option's default. */
export function reset_option(key: OptionKey): void {
  SparkSession.builder.getOrCreate().conf.unset(confKey(key));
}

/** Sets options, given as key, value, key, value, until the result is disposed: `using _ = ps.option_context(...)`. */
export function option_context(...pairs: (OptionKey | Options[OptionKey])[]): Disposable {
  if (pairs.length === 0 || pairs.length % 2 !== 0)
    throw new ValueError('option_context() takes keys and values in pairs.');
  const keys = pairs.filter((_, at) => at % 2 === 0) as OptionKey[];
  const before = keys.map(get_option);
  keys.forEach((key, at) => check(key, pairs[2 * at + 1]));
  keys.forEach((key, at) => set_option(key, pairs[2 * at + 1]));
  return { [Symbol.dispose]: () => keys.forEach((key, at) => set_option(key, before[at])) };
}

type OptionGroup<Group extends string> = {
  [Key in OptionKey as Key extends `${Group}.${infer Name}` ? Name : never]: Options[Key];
};

function optionGroup<Group extends string>(group: Group): OptionGroup<Group> {
  const keyOf = (name: string): OptionKey => `${group}.${name}` as OptionKey;
  return optionProperties(
    (name) => get_option(keyOf(name)),
    (name, value) => set_option(keyOf(name), value),
  );
}

/** The options as properties: `ps.options.display.max_rows = 20`. */
export const options = {
  display: optionGroup('display'),
  compute: optionGroup('compute'),
  plotting: optionGroup('plotting'),
};
