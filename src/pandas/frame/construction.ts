import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { InternalFrame } from '../internal-frame.js';
import { arrayLike, localColumn, localIndex } from '../local-values.js';

const FRAME = pythonSignature('DataFrame', optional('data', is.dictOf(arrayLike), {}), optional('index', arrayLike));

export type FrameArguments = Call<typeof FRAME>;

export function frameFromArguments(args: FrameArguments): InternalFrame {
  const { data, index } = FRAME.bind(args);
  const columns = [...data].map(([name, values]) => ({ label: [name], values: localColumn(values, name) }));
  const length = columns[0]?.values.length ?? index?.length ?? 0;
  if (columns.some(({ values }) => values.length !== length))
    throw new ValueError('All arrays must be of the same length');
  return InternalFrame.local(localIndex(index, length), columns);
}
