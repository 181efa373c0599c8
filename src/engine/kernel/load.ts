import { KERNEL } from './gen/kernel.js';

type Constant = 'INPUT' | 'OUTPUT' | 'SORTED' | 'RANKS' | 'ROWS' | 'MAX_FRAMES' | 'MAX_WIDTH' | 'MAX_BLOCK';

/** The exports of assembly/index.ts. The arrays in its memory are scratch space, valid until the next call. */
export interface Kernel extends Record<Constant, { readonly value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer };
  slide(frames: number, width: number, rank: number): number;
  rank(size: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Kernel };
};

let kernel: Kernel | null | undefined;

/** Null where WebAssembly is missing or forbidden, as by a page's security policy. JavaScript then does the work. */
export function loadKernel(): Kernel | null {
  if (kernel !== undefined) return kernel;
  try {
    const bytes = Uint8Array.from(atob(KERNEL), (character) => character.charCodeAt(0));
    kernel = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch {
    kernel = null;
  }
  return kernel;
}
