import { QueryMemory } from './query-memory.js';

/** Values that belong to some object, each made on first use. */
export class OwnedState {
  private readonly values = new Map<object, unknown>();

  of<T>(owner: object, create: () => T): T {
    if (!this.values.has(owner)) this.values.set(owner, create());
    return this.values.get(owner) as T;
  }
}

/** Everything that changes while one query runs. Plans hold none of it, so queries can nest and take turns. */
export class QueryContext {
  /** What every reading of the clock gives, in microseconds since 1970. */
  readonly startTime = Date.now() * 1000;
  readonly memory = new QueryMemory();
  /** What operators and subqueries keep until the query ends, such as an index. */
  readonly state = new OwnedState();
  /** The path of the file whose rows are passing. */
  currentFile: string | undefined;
  private readonly cleanUps: (() => void)[] = [];

  constructor(
    /** The most that it may keep busy. */
    readonly threads = 1,
    private readonly signal?: AbortSignal,
  ) {}

  throwIfAborted(): void {
    this.signal?.throwIfAborted();
  }

  /** Gives one item, and names the file for as long as the consumer works on it. */
  *fromFile<T>(path: string | undefined, item: T): Iterable<T> {
    const before = this.currentFile;
    this.currentFile = path;
    try {
      yield item;
    } finally {
      this.currentFile = before;
    }
  }

  atEnd(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  end(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
  }
}
