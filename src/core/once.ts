/** A function that makes its value on the first call, and keeps it. */
export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}
