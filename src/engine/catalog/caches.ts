import { MAX_ROWS } from '../expressions/limits.js';
import { RowCache } from '../operators/cached.js';
import type { Operator } from '../operators/operator.js';

/** The frames that `cache()` was called on. */
export class Caches {
  private readonly byFrame = new WeakMap<Operator, RowCache>();
  /** For CLEAR CACHE. A frame that the program has let go needs no clearing. */
  private readonly all: WeakRef<RowCache>[] = [];

  of(frame: Operator): RowCache | undefined {
    const cache = this.byFrame.get(frame);
    return cache?.isReleased ? undefined : cache;
  }

  /** Makes the next action keep the frame's rows. Rows that cannot fit are computed each time. */
  keep(frame: Operator): RowCache {
    const known = this.of(frame);
    if (known) return known;
    const cache = new RowCache();
    if ((frame.rowCount ?? 0) > MAX_ROWS) cache.release();
    this.byFrame.set(frame, cache);
    this.all.push(new WeakRef(cache));
    return cache;
  }

  clear(): void {
    for (const cache of this.all.splice(0)) cache.deref()?.release();
  }
}
