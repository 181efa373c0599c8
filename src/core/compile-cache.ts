const MAX_ENTRIES = 256;

/** Compiles each pattern once, whether it is a constant or one of a column's few values. */
export function cachedCompiler<Compiled>(compile: (pattern: string) => Compiled): (pattern: string) => Compiled {
  const cache = new Map<string, Compiled>();
  return (pattern) => {
    const known = cache.get(pattern);
    if (known !== undefined) return known;
    if (cache.size === MAX_ENTRIES) cache.clear();
    const compiled = compile(pattern);
    cache.set(pattern, compiled);
    return compiled;
  };
}
