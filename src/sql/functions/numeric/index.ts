export * from './bitwise.js';
export * from './hashes.js';
export * from './math.js';
export * from './random.js';
export * from './vectors.js';
