import * as is from '../../core/checkers.js';
import { SparkNoSuchElementException } from '../../core/errors.js';
import type { Float } from '../../core/float.js';
import { rowsOf } from '../../core/results.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { isPlainObject } from '../../core/value.js';
import type { Engine } from '../../plan/engine.js';

export type ConfigValue = string | number | bigint | boolean | Float;

export const configValue = is.checker<ConfigValue, string>('a string, a number or a boolean', (value) =>
  typeof value === 'string' || typeof value === 'boolean' || is.number.accept(value as number) !== is.REJECTED
    ? String(value)
    : is.REJECTED,
);

const SET = signature('set', required('key', is.string), required('value', configValue));
const GET = signature('get', required('key', is.string), optional('default', is.string));

export function configText(value: ConfigValue): string {
  return SET.bind(['', value]).value;
}

/** `spark.conf`. */
export class RuntimeConfig {
  readonly #engine: Engine;

  /** @internal */
  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** Takes effect for frames made from now on. */
  set(...args: Call<typeof SET>): void {
    const { key, value } = SET.bind(args);
    this.#engine.setConfig(key, value);
  }

  /** An unset key is an error, unless a default is given. */
  get(key: string | { key: string }): string;
  get<Default extends string | null>(key: string, fallback: Default | { default: Default }): string | Default;
  get(...args: unknown[]): string | null {
    const { key, default: fallback = null } = GET.bind(args);
    const last = args.at(-1);
    const hasDefault = isPlainObject(last) ? 'default' in last : args.length > 1;
    const value = this.#engine.getConfig(key);
    if (value !== undefined || hasDefault) return value ?? fallback;
    throw new SparkNoSuchElementException('SQL_CONF_NOT_FOUND', `The setting "${key}" has no value.`);
  }

  /** Every setting that has a value. */
  get getAll(): Record<string, string> {
    const rows = rowsOf(this.#engine.execute(this.#engine.sql({ kind: 'sql', text: 'SET' })));
    return Object.fromEntries(rows.map((row) => [row.get<string>(0), row.get<string>(1)]));
  }

  unset(key: string | { key: string }): void {
    this.#engine.setConfig(GET.bind([key]).key, undefined);
  }
}
