import * as is from '../core/checkers.js';
import { NotSupportedError } from '../core/errors.js';
import { host } from '../core/host.js';
import { optional, signature, type Call } from '../core/signature.js';
import type { Engine } from '../plan/engine.js';
import { SparkSession } from './session.js';

/** The entry point fills these in, so that this layer imports no engine. */
export const engines: { embedded?: () => Engine; remote?: (url: string) => Engine } = {};

const configValue = is.either(is.string, is.number, is.boolean);
const CONFIG = signature(
  'config',
  optional('key', is.string),
  optional('value', configValue),
  optional('map', is.dictOf(configValue)),
);

/** `SparkSession.builder`. */
export class SessionBuilder {
  readonly #settings = new Map<string, string>();
  #url: string | undefined;

  config(...args: Call<typeof CONFIG>): this {
    const { key, value, map } = CONFIG.bind(args);
    for (const [name, setting] of map ?? []) this.#settings.set(name, String(setting));
    if (key !== undefined) this.#settings.set(key, String(value));
    return this;
  }

  appName(name: string): this {
    return this.config('spark.app.name', name);
  }

  /** Accepted so that ported code runs. Use `remote` to reach a cluster. */
  master(_master: string): this {
    return this;
  }

  /** Accepted so that ported code runs. */
  enableHiveSupport(): this {
    return this;
  }

  /** Runs on a Spark Connect server, such as `sc://host:15002`. `SPARK_REMOTE` does the same. */
  remote(url: string): this {
    this.#url = url;
    return this;
  }

  /** The active session with these settings applied, or a new one if there is none or `remote` names another server. */
  getOrCreate(): SparkSession {
    const active = SparkSession.getActiveSession();
    const isReusable = active && (this.#url === undefined || active._url === this.#url);
    return isReusable ? this.#configured(active) : this.create()._activate();
  }

  /** A new session. It becomes the active one only if there is none. */
  create(): SparkSession {
    const url = this.#url ?? (host.environment('SPARK_REMOTE') || undefined);
    const engine = url === undefined ? engines.embedded?.() : engines.remote?.(url);
    if (!engine) throw new NotSupportedError('Spark Connect outside Node');
    const session = this.#configured(new SparkSession(engine, url));
    return SparkSession.getActiveSession() ? session : session._activate();
  }

  #configured(session: SparkSession): SparkSession {
    for (const [key, value] of this.#settings) session.conf.set(key, value);
    return session;
  }
}
