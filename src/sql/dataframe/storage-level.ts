import { callable } from '../../core/class-composition.js';
import { INSPECT, repr, REPR } from '../../core/python-repr.js';

export class StorageLevelClass {
  static readonly NONE = new StorageLevelClass(false, false, false, false);
  static readonly DISK_ONLY = new StorageLevelClass(true, false, false, false);
  static readonly DISK_ONLY_2 = new StorageLevelClass(true, false, false, false, 2);
  static readonly DISK_ONLY_3 = new StorageLevelClass(true, false, false, false, 3);
  static readonly MEMORY_ONLY = new StorageLevelClass(false, true, false, false);
  static readonly MEMORY_ONLY_2 = new StorageLevelClass(false, true, false, false, 2);
  static readonly MEMORY_AND_DISK = new StorageLevelClass(true, true, false, false);
  static readonly MEMORY_AND_DISK_2 = new StorageLevelClass(true, true, false, false, 2);
  static readonly MEMORY_AND_DISK_DESER = new StorageLevelClass(true, true, false, true);
  static readonly OFF_HEAP = new StorageLevelClass(true, true, true, false);

  constructor(
    readonly useDisk: boolean,
    readonly useMemory: boolean,
    readonly useOffHeap: boolean,
    readonly deserialized: boolean,
    readonly replication = 1,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof StorageLevelClass && other.toString() === this.toString();
  }

  toString(): string {
    const places = [this.useDisk && 'Disk', this.useMemory && 'Memory', this.useOffHeap && 'OffHeap'].filter(Boolean);
    return [...places, this.deserialized ? 'Deserialized' : 'Serialized', `${this.replication}x Replicated`].join(' ');
  }

  [REPR](): string {
    const parts = [this.useDisk, this.useMemory, this.useOffHeap, this.deserialized, this.replication];
    return `StorageLevel(${parts.map((part) => repr(part)).join(', ')})`;
  }

  [INSPECT](): string {
    return this[REPR]();
  }
}

/** How `df.persist` should hold the rows. The embedded engine holds them in memory at every level. */
export const StorageLevel = callable(StorageLevelClass);
export type StorageLevel = StorageLevelClass;
