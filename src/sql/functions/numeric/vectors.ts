/** Functions of arrays of floats, such as embeddings. A vector that holds a null gives null. */
import { sqlFunction, unary } from '../define.js';
import { columnParameter, ofColumns, optionalColumn } from '../parameters.js';

/** The dot product. */
export const vector_inner_product = ofColumns('vector_inner_product', 'left', 'right');
/** The cosine of the angle between two vectors, or null if either is zero. */
export const vector_cosine_similarity = ofColumns('vector_cosine_similarity', 'left', 'right');
/** The Euclidean distance. */
export const vector_l2_distance = ofColumns('vector_l2_distance', 'left', 'right');
/** The norm of degree 1, 2 (the default) or infinity. */
export const vector_norm = sqlFunction('vector_norm', columnParameter('vector'), optionalColumn('degree'));
/** The vector divided by its norm. */
export const vector_normalize = sqlFunction('vector_normalize', columnParameter('vector'), optionalColumn('degree'));
/** The sum of a group's vectors. */
export const vector_sum = unary('vector_sum');
/** The mean of a group's vectors. */
export const vector_avg = unary('vector_avg');
