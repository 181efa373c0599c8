import { unary } from '../define.js';

export const abs = unary('abs');

/** NaN for a negative number. */
export const sqrt = unary('sqrt');
