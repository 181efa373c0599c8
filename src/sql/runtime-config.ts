import { SparkNoSuchElementException } from '../core/errors.js';
import type { Engine } from '../plan/engine.js';

export type ConfigValue = string | number | boolean;

/** `spark.conf`. */
export class RuntimeConfig {
  readonly #engine: Engine;

  /** @internal */
  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** Takes effect for frames made from now on. */
  set(key: string, value: ConfigValue): void {
    this.#engine.setConfig(key, String(value));
  }

  /** An unset key is an error, unless a fallback is given. */
  get(key: string): string;
  get<Fallback extends string | null>(key: string, fallback: Fallback): string | Fallback;
  get(key: string, fallback?: string | null): string | null {
    const value = this.#engine.getConfig(key) ?? fallback;
    if (value !== undefined) return value;
    throw new SparkNoSuchElementException('SQL_CONF_NOT_FOUND', `The setting "${key}" has no value.`);
  }

  unset(key: string): void {
    this.#engine.setConfig(key, undefined);
  }
}
