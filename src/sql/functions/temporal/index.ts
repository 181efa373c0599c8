export * from './arithmetic.js';
export * from './constructors.js';
export * from './conversions.js';
export * from './fields.js';
export * from './time-windows.js';
