import * as is from '../../core/checkers.js';
import { callable } from '../../core/class-composition.js';
import { tuple } from '../../core/value.js';
import { configText, type ConfigValue } from './runtime-config.js';

export const APP_NAME = 'spark.app.name';
export const MASTER = 'spark.master';

export class SparkConfClass {
  readonly #values = new Map<string, string>();

  set(key: string, value: ConfigValue): this {
    this.#values.set(key, configText(value));
    return this;
  }

  setIfMissing(key: string, value: ConfigValue): this {
    return this.contains(key) ? this : this.set(key, value);
  }

  setAll(pairs: Iterable<readonly [string, ConfigValue]>): this {
    for (const [key, value] of pairs) this.set(key, value);
    return this;
  }

  setAppName(value: string): this {
    return this.set(APP_NAME, value);
  }

  /** Kept, and has no effect. Use `SparkSession.builder.remote` to reach a cluster. */
  setMaster(value: string): this {
    return this.set(MASTER, value);
  }

  get(key: string, defaultValue: string | null = null): string | null {
    return this.#values.get(key) ?? defaultValue;
  }

  getAll(): [key: string, value: string][] {
    return [...this.#values].map(([key, value]) => tuple(key, value));
  }

  contains(key: string): boolean {
    return this.#values.has(key);
  }

  /** A line for each setting. */
  toDebugString(): string {
    return [...this.#values].map((pair) => pair.join('=')).join('\n');
  }
}

export type SparkConf = SparkConfClass;

/** Settings for a session that is still to be made: `SparkSession.builder.config({ conf })`. */
export const SparkConf = callable(SparkConfClass);

export const sparkConf = is.satisfying<SparkConf>('a SparkConf', (value) => value instanceof SparkConfClass);
