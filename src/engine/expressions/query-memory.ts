/** What one query holds in memory besides the batches that are passing. */
export class QueryMemory {
  /** An estimate for the rows that wait for a second reader. */
  waitingBytes = 0;
  private fresh = new WeakSet<Float64Array>();

  /** Arrays that this query made and that nothing will keep, so that `to_numpy()` can take one without a copy. */
  get unshared(): WeakSet<Float64Array> {
    return this.fresh;
  }

  /** Call when the arrays made so far may outlive the query, as in a cache. */
  shareAll(): void {
    this.fresh = new WeakSet();
  }
}
