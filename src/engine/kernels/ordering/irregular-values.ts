import { loadKernel } from '../simd/load.js';

/** Fewer would not repay compiling the kernel. */
const MIN_KERNEL_VALUES = 4096;
/** Few enough to stay in the processor's cache between the copy and the scan. */
const BLOCK = 1 << 13;

/** These two need a total order, which `<` does not give. */
export function hasNaNOrNegativeZero(values: Float64Array): boolean {
  const kernel = values.length >= MIN_KERNEL_VALUES && loadKernel();
  if (!kernel) return scanHere(values);
  const input = new Float64Array(kernel.memory.buffer, kernel.INPUT.value, BLOCK);
  for (let from = 0; from < values.length; from += BLOCK) {
    const block = values.subarray(from, from + BLOCK);
    input.set(block);
    if (kernel.isIrregular(block.length)) return true;
  }
  return false;
}

function scanHere(values: Float64Array): boolean {
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value !== value || (value === 0 && 1 / value < 0)) return true;
  }
  return false;
}
