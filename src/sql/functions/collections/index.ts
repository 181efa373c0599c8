export * from './constructors.js';
