export * from './arrays.js';
export * from './constructors.js';
export * from './generators.js';
export * from './higher-order.js';
export * from './maps.js';
export * from './serialized.js';
