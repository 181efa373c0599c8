let queryStart: number | undefined;

/** Every reading of the clock from here until the next query gives this moment. */
export function startQueryClock(): void {
  queryStart = Date.now() * 1000;
}

/** In microseconds since 1970. */
export function queryTime(): number {
  return queryStart ?? Date.now() * 1000;
}
