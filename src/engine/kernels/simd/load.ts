import { compiledOnFirstUse, type Compiled } from '../../../core/web-assembly.js';
import { KERNEL } from './gen/kernel.js';

type Address = 'INPUT' | 'OUTPUT' | 'SORTED' | 'RANKS' | 'ROWS' | 'MARKS' | 'STARTS' | 'ENDS' | 'RANK_BY_WIDTH';
type Limit = 'MAX_FRAMES' | 'MAX_WIDTH' | 'MAX_NARROW' | 'MAX_BLOCK';

/** The exports of assembly/index.ts. The arrays in its memory are scratch space, valid until the next call. */
export type Kernel = Compiled<
  Address | Limit,
  {
    slide(frames: number, width: number, rank: number): number;
    slideUneven(frames: number, width: number): void;
    foldSums(frames: number, width: number): void;
    foldSquares(frames: number, width: number): void;
    rank(size: number): number;
    sortRun(size: number, firstRow: number, mark: number): number;
    isIrregular(size: number): number;
  }
>;

const load = compiledOnFirstUse<Kernel>(KERNEL);

export function loadKernel(): Kernel | null {
  return load();
}
