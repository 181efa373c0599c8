/** The library without Node: no files and no cluster. `index.ts` adds those. */
import { EmbeddedEngine } from './engine/embedded-engine.js';
import { engines } from './sql/session/builder.js';

engines.embedded = () => new EmbeddedEngine();

export { Decimal } from './core/decimal.js';
export * from './core/errors.js';
export { float, Float } from './core/float.js';
export { Chart, type ChartSpec } from './display/charts/chart.js';
export { Row } from './core/row.js';
export { keywords } from './core/signature.js';
export { slice, Slice } from './core/slice.js';
export { CalendarDate, Duration, Timestamp } from './core/temporal-values.js';
export { tuple, type Input, type Scalar, type Value } from './core/value.js';
export * from './pandas/index.js';
export * from './sql/index.js';
