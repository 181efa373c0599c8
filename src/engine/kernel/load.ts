import { compiledOnFirstUse, type Compiled } from '../../core/web-assembly.js';
import { KERNEL } from './gen/kernel.js';

/** The exports of assembly/index.ts. The arrays in its memory are scratch space, valid until the next call. */
export type Kernel = Compiled<
  'INPUT' | 'OUTPUT' | 'SORTED' | 'RANKS' | 'ROWS' | 'MAX_FRAMES' | 'MAX_WIDTH' | 'MAX_BLOCK',
  {
    slide(frames: number, width: number, rank: number): number;
    rank(size: number): number;
    isIrregular(size: number): number;
  }
>;

const load = compiledOnFirstUse<Kernel>(KERNEL);

export function loadKernel(): Kernel | null {
  return load();
}
