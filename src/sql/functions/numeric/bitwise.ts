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
