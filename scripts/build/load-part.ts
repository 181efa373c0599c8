/**
 * Shipped as dist/node/load.cjs. Parsing the library is most of what its import costs, so this runs each part from the
 * V8 code cache that the build left beside it. Without a cache that fits, the part is parsed as usual.
 */
import { isAscii } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { runInThisContext, Script } from 'node:vm';
import { crc32 } from 'node:zlib';

interface Part {
  readonly script: Script;
  readonly cachePath: string;
  exports: unknown;
}

export const parts = new Map<string, Part>();

/** A test runner such as Jest gives modules globals of their own, which a script would not see. */
const isMainContext = runInThisContext('Object') === Object;

/** V8 checks only a source's length, so the name also ties the cache to its content and to the kind of machine. */
function cachePathOf(filename: string, source: Buffer): string {
  return `${filename}.${process.versions.v8}-${process.platform}-${process.arch}-${crc32(source)}.cache`;
}

function compile(filename: string): Part {
  const source = readFileSync(filename);
  const cachePath = cachePathOf(filename, source);
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  // Node keeps a long Latin-1 string outside the heap, with no decoding.
  const code = source.toString(isAscii(source) ? 'latin1' : 'utf8');
  const script = new Script(`(function (module, require, __dirname) {${code}\n})`, { filename, cachedData });
  return { script, cachePath, exports: {} };
}

/** As `require`, for the parts and for what they require. */
export function load(specifier: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!specifier.startsWith('./') || !isMainContext) return require(specifier);
  let part = parts.get(specifier);
  if (!part) {
    part = compile(__dirname + specifier.slice(1));
    part.script.runInThisContext()(part, load, __dirname);
    parts.set(specifier, part);
  }
  return part.exports;
}
