/** Finds, for each row of the streamed ("probe") side, the rows of the side in memory ("build") with the same key. */
import { bothValid } from '../../../core/vector-builder.js';
import { jointGroups, type KeyColumns } from './joint-groups.js';
import { oneKeyIndex } from './one-key-index.js';
import type { KeyMatches } from './pairs.js';

export interface MatchOptions {
  /** For each key, whether null matches null. */
  readonly nullSafe: readonly boolean[];
  /** Spark's hash tables give the rows of a key last first. */
  readonly lastFirst: boolean;
}

export interface KeyIndex {
  /** False if each call goes over the build side again, so that small probe batches would make the work quadratic. */
  readonly isReusable: boolean;
  match(probe: KeyColumns): KeyMatches;
}

export function keyIndex(build: KeyColumns, options: MatchOptions): KeyIndex {
  const hasOneKey = build.keys.length === 1 && !options.nullSafe[0] && options.lastFirst;
  const index = hasOneKey ? oneKeyIndex(build.keys[0]) : undefined;
  if (!index) return { isReusable: false, match: (probe) => matchByGroups(probe, build, options) };
  return { isReusable: true, match: ({ keys }) => ({ heads: index.headsOf(keys[0]), next: index.next }) };
}

function matchByGroups(probe: KeyColumns, build: KeyColumns, { nullSafe, lastFirst }: MatchOptions): KeyMatches {
  const { firstIds: buildIds, secondIds: heads, count } = jointGroups(build, probe);
  const headOfGroup = new Int32Array(count).fill(-1);
  const next = new Int32Array(build.length);
  for (let i = 0; i < build.length; i++) {
    const row = lastFirst ? i : build.length - 1 - i;
    next[row] = headOfGroup[buildIds[row]];
    headOfGroup[buildIds[row]] = row;
  }
  const valid = probe.keys.map((key, i) => (nullSafe[i] ? null : key.validity())).reduce(bothValid, null);
  for (let row = 0; row < heads.length; row++) heads[row] = valid === null || valid[row] ? headOfGroup[heads[row]] : -1;
  return { heads, next: next.some((row) => row >= 0) ? next : null };
}
