/** Where the kernel keeps its arrays. All of this folder is AssemblyScript; `npm run generate:kernel` compiles it. */
export const MAX_WIDTH: i32 = 1 << 15;
export const MAX_FRAMES: i32 = 1 << 16;
export const MAX_BLOCK: i32 = 2 * MAX_WIDTH;
/** Up to this width, keeping the frame sorted is quicker than ranking blocks. */
export const MAX_NARROW: i32 = 28;
export const MAX_DIGIT_BITS: i32 = 11;

/** Vector loads read a little past the end, and arrays a whole page apart would compete for the same cache lines. */
const GAP: usize = 1088;

export const INPUT: usize = GAP;
export const OUTPUT: usize = INPUT + 8 * (MAX_FRAMES + MAX_WIDTH) + GAP;
export const SORTED: usize = OUTPUT + 8 * MAX_FRAMES + GAP;
export const RANKS: usize = SORTED + 8 * MAX_BLOCK + GAP;
export const ROWS: usize = RANKS + 4 * MAX_BLOCK + GAP;
export const DEALT: usize = ROWS + 4 * MAX_BLOCK + GAP;
export const LOW_COUNTS: usize = DEALT + 4 * MAX_BLOCK + GAP;
export const HIGH_COUNTS: usize = LOW_COUNTS + (4 << MAX_DIGIT_BITS) + GAP;
export const WORDS: usize = HIGH_COUNTS + (4 << MAX_DIGIT_BITS) + GAP;

/** Uneven frames need no ranking, so they borrow its arrays. */
export const STARTS: usize = RANKS;
export const ENDS: usize = ROWS;
export const RANK_BY_WIDTH: usize = LOW_COUNTS;
/** Written once the ranking is over. */
export const MARKS: usize = DEALT;
