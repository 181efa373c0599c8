import * as is from '../../core/checkers.js';
import { optional, signature, type Call } from '../../core/signature.js';
import type { Engine } from '../../plan/engine.js';
import type { SparkSession } from '../session.js';
import { StorageLevel } from './storage-level.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

const level = is.satisfying<StorageLevel>('a StorageLevel', (value) => value instanceof StorageLevel);
const storageLevel = optional('storageLevel', level, StorageLevel.MEMORY_AND_DISK_DESER);
const eager = optional('eager', is.boolean, true);

const PERSIST = signature('persist', storageLevel);
const UNPERSIST = signature('unpersist', optional('blocking', is.boolean));
const CHECKPOINT = signature('checkpoint', eager);
const LOCAL_CHECKPOINT = signature('localCheckpoint', eager, storageLevel);

const persisted = new WeakSet<DataFrameBase>();
const sessionLevels = new WeakMap<Engine, WeakMap<DataFrameBase, StorageLevel>>();

function levelsOf({ _engine: engine }: SparkSession): WeakMap<DataFrameBase, StorageLevel> {
  const levels = sessionLevels.get(engine) ?? new WeakMap<DataFrameBase, StorageLevel>();
  sessionLevels.set(engine, levels);
  return levels;
}

export function forgetStorageLevels(session: SparkSession): void {
  sessionLevels.delete(session._engine);
}

/** Keeping computed rows for later actions. */
export abstract class Caching extends DataFrameBase {
  /** Keeps the rows once an action has computed them, for this frame and those built on it. */
  cache(): DataFrame {
    return this.persist();
  }

  /** `cache`, at a storage level. A frame that is cached already keeps its level. */
  persist(...args: Call<typeof PERSIST>): DataFrame {
    const wanted = PERSIST.bind(args).storageLevel;
    this.sparkSession._engine.run({ kind: 'cache', input: this._plan, keep: true });
    const levels = levelsOf(this.sparkSession);
    if (!levels.has(this)) levels.set(this, wanted);
    persisted.add(this);
    return this._self;
  }

  /** Lets the cached rows go. */
  unpersist(...args: Call<typeof UNPERSIST>): DataFrame {
    UNPERSIST.bind(args);
    this.sparkSession._engine.run({ kind: 'cache', input: this._plan, keep: false });
    levelsOf(this.sparkSession).delete(this);
    persisted.delete(this);
    return this._self;
  }

  get storageLevel(): StorageLevel {
    return levelsOf(this.sparkSession).get(this) ?? StorageLevel.NONE;
  }

  /** As in PySpark, it stays true after `spark.catalog.clearCache()`. */
  get is_cached(): boolean {
    return persisted.has(this);
  }

  /** A frame of the same rows that are computed only once: now, or unless `eager` on first use. It writes no files. */
  checkpoint(...args: Call<typeof CHECKPOINT>): DataFrame {
    const isEager = CHECKPOINT.bind(args).eager;
    if (isEager && !this.sparkSession._engine.isRemote) return this._derive({ kind: 'local', table: this._table() });
    const kept = this._self.select('*').cache();
    if (isEager) kept.count();
    return kept;
  }

  /** The same as `checkpoint`. */
  localCheckpoint(...args: Call<typeof LOCAL_CHECKPOINT>): DataFrame {
    return this.checkpoint(LOCAL_CHECKPOINT.bind(args).eager);
  }
}
