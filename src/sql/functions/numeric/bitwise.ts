/** Functions of an integer's bits. */
import { col, sqlFunction, unary } from '../define.js';
import { ofColumns, valueParameter } from '../parameters.js';

const numBits = valueParameter('numBits');

/** Flips every bit. */
export const bitwise_not = unary('~');
/** The older name of `bitwise_not`. */
export const bitwiseNOT = bitwise_not;
/** The number of bits that are set. */
export const bit_count = unary('bit_count');
/** The bit at `pos`, where 0 is the lowest. */
export const bit_get = ofColumns('bit_get', 'col', 'pos');
/** The same as `bit_get`. */
export const getbit = ofColumns('getbit', 'col', 'pos');
/** Shifts left, dropping the bits that overflow. */
export const shiftleft = sqlFunction('shiftleft', col, numBits);
/** The older name of `shiftleft`. */
export const shiftLeft = shiftleft;
/** Shifts right, keeping the sign. */
export const shiftright = sqlFunction('shiftright', col, numBits);
/** The older name of `shiftright`. */
export const shiftRight = shiftright;
/** Shifts right, filling with zeros. */
export const shiftrightunsigned = sqlFunction('shiftrightunsigned', col, numBits);
/** The older name of `shiftrightunsigned`. */
export const shiftRightUnsigned = shiftrightunsigned;

/** Which bitmap holds the value. */
export const bitmap_bucket_number = unary('bitmap_bucket_number');
/** Which bit of its bitmap stands for the value. */
export const bitmap_bit_position = unary('bitmap_bit_position');
/** A bitmap with the bits at a group's positions set. */
export const bitmap_construct_agg = unary('bitmap_construct_agg');
/** The union of a group's bitmaps. */
export const bitmap_or_agg = unary('bitmap_or_agg');
/** The intersection of a group's bitmaps. */
export const bitmap_and_agg = unary('bitmap_and_agg');
/** The number of bits that are set in a bitmap. */
export const bitmap_count = unary('bitmap_count');
