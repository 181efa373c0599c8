import type { FunctionTable } from '../functions/definition.js';
import { collectingAggregates } from './collecting.js';
import { countingAggregates } from './counting.js';
import { extremeAggregates } from './extremes.js';
import { momentAggregates, pandasMomentAggregates } from './moments.js';
import { percentileAggregates } from './percentiles.js';
import { positionalAggregates } from './positional.js';
import { sumAggregates } from './sums.js';

export const aggregateFunctions: FunctionTable = {
  ...collectingAggregates,
  ...countingAggregates,
  ...extremeAggregates,
  ...momentAggregates,
  ...percentileAggregates,
  ...positionalAggregates,
  ...sumAggregates,
};

export const internalAggregateFunctions: FunctionTable = { ...pandasMomentAggregates };
