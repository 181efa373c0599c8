import type * as library from '../../src/index.js';

export const BUILT = new URL('../../dist/index.js', import.meta.url).href;

/** The built package, since that is what users run. */
export const { F, ps, SparkSession, Window } = (await import(BUILT)) as typeof library;
