/** A module's exported constants, its memory, and the functions in `Calls`. */
export type Compiled<Constant extends string, Calls> = Calls &
  Record<Constant, { readonly value: number }> & { readonly memory: { readonly buffer: ArrayBuffer } };

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: unknown };
};

/**
 * Compiles a module on first use. That gives null where WebAssembly is missing or forbidden, as by a page's security
 * policy, and JavaScript then does the work.
 */
export function compiledOnFirstUse<Exports>(base64: string): () => Exports | null {
  let compiled: Exports | null | undefined;
  return () => {
    if (compiled !== undefined) return compiled;
    try {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      compiled = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
    } catch {
      compiled = null;
    }
    return compiled;
  };
}
