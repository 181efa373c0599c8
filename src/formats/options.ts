import { IllegalArgumentException, NotSupportedError, SparkException, SparkRuntimeException } from '../core/errors.js';

/** The options of a reader or a writer. As in Spark, keys ignore case and unknown keys have no effect. */
export class FormatOptions {
  private readonly values: ReadonlyMap<string, string>;

  constructor(values: Readonly<Record<string, string>> = {}) {
    this.values = new Map(Object.entries(values).map(([key, value]) => [key.toLowerCase(), value]));
  }

  /** These options, with `defaults` for the keys that they lack. */
  withDefaults(defaults: Readonly<Record<string, string>>): FormatOptions {
    return new FormatOptions({ ...defaults, ...Object.fromEntries(this.values) });
  }

  /** The value of the first of the synonyms that is given. */
  get(...names: string[]): string | undefined {
    return names.map((name) => this.values.get(name.toLowerCase())).find((value) => value !== undefined);
  }

  boolean(name: string, fallback: boolean): boolean {
    const value = this.get(name)?.toLowerCase();
    if (value === undefined) return fallback;
    if (value === 'true' || value === 'false') return value === 'true';
    throw new SparkException(null, `The option ${name} is true or false, not '${value}'.`);
  }

  count(name: string, fallback: number): number {
    const value = this.get(name);
    if (value === undefined) return fallback;
    if (/^-?\d+$/.test(value)) return Number(value);
    throw new IllegalArgumentException(null, `The option ${name} is a whole number, not '${value}'.`);
  }

  /** One character, or the empty string for none. */
  character(name: string, fallback: string): string {
    const value = this.get(name) ?? fallback;
    if (value.length <= 1) return value === '\0' ? '' : value;
    throw new SparkRuntimeException('OPTION_VALUE_EXCEEDS_ONE_CHARACTER', `${name} is one character, not '${value}'.`);
  }

  /** Spark infers from every row above a ratio of 0.99, as we do. */
  refuseSampling(): void {
    const ratio = this.get('samplingRatio');
    if (Number(ratio ?? 1) <= 0.99) throw new NotSupportedError(`The option samplingRatio=${ratio}`);
  }

  /** Refuses options that would change Spark's result, unless they have one of the values that we implement. */
  allowOnly(implemented: Readonly<Record<string, readonly string[]>>): void {
    for (const [name, allowed] of Object.entries(implemented)) {
      const value = this.get(name);
      if (value !== undefined && !allowed.includes(value.toLowerCase())) {
        throw new NotSupportedError(`The option ${name}=${value}`);
      }
    }
  }
}
