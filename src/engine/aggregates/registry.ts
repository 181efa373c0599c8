import type { FunctionTable } from '../functions/definition.js';
import { groupingFunctions } from '../verbs/grouping/grouping-functions.js';
import { bitAggregates } from './bits.js';
import { collectingAggregates } from './collecting.js';
import { correlationAggregates } from './correlation.js';
import { countingAggregates } from './counting.js';
import { extremeAggregates } from './extremes.js';
import { histogramAggregates } from './histogram.js';
import { hyperLogLogAggregates } from './hyperloglog.js';
import { kllAggregates } from './kll.js';
import { modeAggregates } from './mode.js';
import { momentAggregates, pandasMomentAggregates } from './moments.js';
import { percentileAggregates } from './percentiles.js';
import { positionalAggregates } from './positional.js';
import { productAggregates } from './product.js';
import { sketchAggregates } from './sketches.js';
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
  ...sketchAggregates,
  ...sumAggregates,
  ...topRowAggregates,
  ...vectorAggregates,
  ...withinGroupAggregates,
};

export const internalAggregateFunctions: FunctionTable = { ...pandasMomentAggregates, ...productAggregates };
