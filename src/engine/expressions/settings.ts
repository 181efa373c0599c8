import type { TimeZone } from '../../core/datetime/time-zone.js';

/** The configuration that a plan is resolved under. */
export interface Settings {
  readonly ansi: boolean;
  readonly caseSensitive: boolean;
  readonly zone: TimeZone;
  /** Where a table's name points if it names no database. */
  readonly database: string;
  /** The most threads that a query may keep busy. */
  readonly threads: number;
  /** Any other key. */
  get(key: string): string | undefined;
}

export function sameName(left: string, right: string, settings: Pick<Settings, 'caseSensitive'>): boolean {
  return left === right || (!settings.caseSensitive && left.toLowerCase() === right.toLowerCase());
}

/** A `Map` key that is equal for two names when `sameName` holds. */
export function nameKey(name: string, settings: Settings): string {
  return settings.caseSensitive ? name : name.toLowerCase();
}
