import * as is from '../../core/checkers.js';
import { NotSupportedError } from '../../core/errors.js';
import { host } from '../../core/host.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import type { Engine } from '../../plan/engine.js';
import { configValue } from './runtime-config.js';
import { SparkSession } from '../session.js';
import { APP_NAME, MASTER, sparkConf } from './spark-conf.js';

/** The entry point fills these in, so that this layer imports no engine. */
export const engines: { embedded?: () => Engine; remote?: (url: string) => Engine } = {};

export function startEngine(url: string | undefined): Engine {
  const engine = url === undefined ? engines.embedded?.() : engines.remote?.(url);
  if (engine) return engine;
  throw new NotSupportedError('Spark Connect outside Node');
}

const NAME = signature('appName', required('name', is.string));
const MASTER_URL = signature('master', required('master', is.string));
const REMOTE = signature('remote', required('url', is.string));
const CONFIG = signature(
  'config',
  optional('key', is.string),
  optional('value', configValue),
  optional('conf', sparkConf),
  optional('map', is.dictOf(configValue)),
);

/** `SparkSession.builder`. */
export class SessionBuilder {
  readonly #settings = new Map<string, string>();
  #url: string | undefined;

  /** One setting, or those of a `SparkConf` or a `map`. */
  config(...args: Call<typeof CONFIG>): this {
    const { key, value, conf, map } = CONFIG.bind(args);
    for (const [name, setting] of [...(conf?.getAll() ?? []), ...(map ?? [])]) this.#settings.set(name, setting);
    if (key !== undefined && value !== undefined) this.#settings.set(key, value);
    return this;
  }

  appName(...args: Call<typeof NAME>): this {
    return this.config(APP_NAME, NAME.bind(args).name);
  }

  /** Kept so that ported code runs, and has no effect. Use `remote` to reach a cluster. */
  master(...args: Call<typeof MASTER_URL>): this {
    return this.config(MASTER, MASTER_URL.bind(args).master);
  }

  /** Accepted so that ported code runs. */
  enableHiveSupport(): this {
    return this;
  }

  /** Runs on a Spark Connect server, such as `sc://host:15002`. `SPARK_REMOTE` does the same. */
  remote(...args: Call<typeof REMOTE>): this {
    this.#url = REMOTE.bind(args).url;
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
    const session = this.#configured(new SparkSession(startEngine(url), url));
    return SparkSession.getActiveSession() ? session : session._activate();
  }

  #configured(session: SparkSession): SparkSession {
    for (const [key, value] of this.#settings) session._engine.setConfig(key, value, true);
    return session;
  }
}
