import { NotSupportedError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { bindKnown } from '../calling/keywords.js';
import type { DataFrame } from '../frame/frame.js';
import { seriesArgument } from '../model/pandas-object.js';

const CROSSTAB = pythonSignature(
  'crosstab',
  required('index', seriesArgument),
  required('columns', seriesArgument),
  optional('normalize', arg.choice(false, true, 'all', 'index', 'columns'), false),
);

/** How often each pair of values occurs. `normalize` gives shares of `'all'`, of each row (`'index'`) or of `'columns'`. */
export function crosstab(...args: Call<typeof CROSSTAB>): DataFrame {
  const [{ index, columns, normalize }, others] = bindKnown(CROSSTAB, args);
  const [lacking] = Object.keys(others);
  if (lacking) throw new NotSupportedError(`The option '${lacking}' of crosstab()`);
  const keys = [index.rename(index.name ?? 'row_0'), columns.rename(columns.name ?? 'col_0')];
  const counts = index.groupby(keys).size().unstack({ fill_value: 0 });
  if (normalize === 'index') return counts.div(counts.sum({ axis: 1 }), { axis: 0 });
  if (normalize === 'columns') return counts.div(counts.sum(), { axis: 1 });
  return normalize ? counts.div(counts.sum().sum()) : counts;
}
