export * from './encodings.js';
export * from './formatting.js';
export * from './patterns.js';
export * from './strings.js';
export * from './xpath.js';
