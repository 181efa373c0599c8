import { host } from '../../core/host.js';

/** The types come from `process`, because even an import of types would tie the browser entry to Node. */
interface NodeModules {
  fs: ReturnType<typeof process.getBuiltinModule<'node:fs'>>;
  path: ReturnType<typeof process.getBuiltinModule<'node:path'>>;
  url: ReturnType<typeof process.getBuiltinModule<'node:url'>>;
  zlib: ReturnType<typeof process.getBuiltinModule<'node:zlib'>>;
  buffer: ReturnType<typeof process.getBuiltinModule<'node:buffer'>>;
  process: ReturnType<typeof process.getBuiltinModule<'node:process'>>;
  worker_threads: ReturnType<typeof process.getBuiltinModule<'node:worker_threads'>>;
}

/** One of Node's modules, loaded on first use so that the rest of the engine also runs in a browser. */
export function node<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return host.load(`node:${name}`);
}
