import { NotSupportedError } from './errors.js';

/** What the library needs from the place where it runs. `src/index.ts` installs Node's; these defaults suit a browser. */
export interface Host {
  /** Writes to standard output. */
  write(text: string): void;
  /** Tells the user something on standard error. */
  notice(message: string): void;
  deprecationWarning(message: string): void;
  /** Loads a package or a Node module on first use, so that importing the library stays quick. */
  load<Module>(name: string): Module;
  environment(name: string): string | undefined;
  /** The most bytes that JavaScript's own objects may take. Typed arrays lie outside this. */
  heapLimit(): number;
  /** Inflates Zstandard to `size` bytes, where there is a faster way than JavaScript. */
  unzstd?: (bytes: Uint8Array, size: number) => Uint8Array;
  /** Where the built form of a `<name>.worker.ts` lies. */
  workerUrl(name: string): URL;
}

export const host: Host = {
  write: (text) => console.log(text.replace(/\n$/, '')),
  notice: (message) => console.warn(`flintframe: ${message}`),
  deprecationWarning: (message) => console.warn(`DeprecationWarning: ${message}`),
  load(name) {
    throw new NotSupportedError(`Outside Node, a feature that needs ${name}`);
  },
  environment: () => undefined,
  heapLimit: () => 2 ** 31,
  workerUrl(name) {
    throw new NotSupportedError(`Outside Node, the ${name} worker`);
  },
};
