import type { FunctionTable } from '../definition.js';
import { groupingFunctions } from './grouping-functions.js';
import { bitAggregates } from './bits.js';
import { collectingAggregates } from './collecting.js';
import { correlationAggregates } from './correlation.js';
import { countingAggregates } from './counting.js';
import { extremeAggregates } from './extremes.js';
import { histogramAggregates } from './sketches/histogram.js';
import { hyperLogLogAggregates } from './sketches/hyperloglog.js';
import { kllAggregates } from './sketches/kll.js';
import { modeAggregates } from './mode.js';
import { momentAggregates, pandasMomentAggregates } from './moments.js';
import { percentileAggregates } from './percentiles.js';
import { positionalAggregates } from './positional.js';
import { productAggregates } from './product.js';
import { thetaAggregates } from './sketches/theta.js';
import { sumAggregates } from './sums.js';
import { topRowAggregates } from './top-rows.js';
import { vectorAggregates } from './vector-sums.js';
import { withinGroupAggregates } from './within-group.js';

export const aggregateFunctions: FunctionTable = {
  ...bitAggregates,
  ...collectingAggregates,
  ...correlationAggregates,
  ...countingAggregates,
  ...extremeAggregates,
  ...groupingFunctions,
  ...histogramAggregates,
  ...hyperLogLogAggregates,
  ...kllAggregates,
  ...modeAggregates,
  ...momentAggregates,
  ...percentileAggregates,
  ...positionalAggregates,
  ...thetaAggregates,
  ...sumAggregates,
  ...topRowAggregates,
  ...vectorAggregates,
  ...withinGroupAggregates,
};

export const internalAggregateFunctions: FunctionTable = { ...pandasMomentAggregates, ...productAggregates };
