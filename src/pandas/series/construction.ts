import * as is from '../../core/checkers.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { InternalFrame } from '../internal-frame.js';
import { arrayLike, localColumn, localIndex } from '../local-values.js';

const SERIES = pythonSignature(
  'Series',
  optional('data', arrayLike, []),
  optional('index', arrayLike),
  optional('dtype', is.string),
  optional('name', is.either(is.string, is.integer)),
);

export type SeriesArguments = Call<typeof SERIES>;

export function seriesFromArguments(args: SeriesArguments): InternalFrame {
  const { data, index, name } = SERIES.bind(args);
  const values = localColumn(data, String(name ?? 0));
  return InternalFrame.local(localIndex(index, values.length), [{ label: name === undefined ? null : [name], values }]);
}
