/** The method groups that Series and DataFrame both have. */
import { PandasExchange } from '../exchange/local-pandas.js';
import { Grouping } from '../groupby/groupby.js';
import { Writing } from '../io/writing.js';
import { Plotting } from '../plot/plotting.js';
import { Resampling } from '../time/resampling.js';
import { Windowing } from '../window/windowing.js';
import { Batches } from './batches.js';
import { Describing } from './describing.js';
import { Dropping } from './dropping.js';
import { Elementwise } from './elementwise.js';
import { IndexLevels } from './index-levels.js';
import { Lookup } from './lookup.js';
import { MissingValues } from './missing-values.js';
import { Operators } from './operators.js';
import { Quantiles } from './quantiles.js';
import { Reductions } from './reductions.js';
import { Relabelling } from './relabelling.js';
import { Replacing } from './replacing.js';
import { RowOrder } from './row-order.js';
import { Running } from './running.js';
import { Shape } from './shape.js';
import { TextOutput } from './text-output.js';
import { TimeSelection } from './time-selection.js';

export interface SharedMethods<Self>
  extends
    Batches<Self>,
    Describing<Self>,
    Dropping<Self>,
    Elementwise<Self>,
    Grouping<Self>,
    IndexLevels<Self>,
    Lookup<Self>,
    MissingValues<Self>,
    Operators<Self>,
    PandasExchange<Self>,
    Plotting<Self>,
    Quantiles<Self>,
    Reductions<Self>,
    Relabelling<Self>,
    Replacing<Self>,
    Resampling<Self>,
    RowOrder<Self>,
    Running<Self>,
    Shape<Self>,
    TextOutput<Self>,
    TimeSelection<Self>,
    Windowing<Self>,
    Writing<Self> {}

export const SHARED_METHODS = [
  Batches,
  Describing,
  Dropping,
  Elementwise,
  Grouping,
  IndexLevels,
  Lookup,
  MissingValues,
  Operators,
  PandasExchange,
  Plotting,
  Quantiles,
  Reductions,
  Relabelling,
  Replacing,
  Resampling,
  RowOrder,
  Running,
  Shape,
  TextOutput,
  TimeSelection,
  Windowing,
  Writing,
];
