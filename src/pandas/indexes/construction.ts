import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { localIndex } from '../local/from-arrays.js';
import { InternalFrame, type Flavor } from '../model/internal-frame.js';
import type { Name } from '../model/labels.js';
import {
  constructorOf,
  frameArgument,
  IndexClass,
  indexFromSeries,
  indexOf,
  isIndex,
  isSeries,
  type Constructor,
} from '../model/pandas-object.js';
import type { Index } from './row-index.js';

const lists = is.listOf(arg.scalars);
const SORTORDER = optional('sortorder', is.integer);
const NAMES = optional('names', arg.levelNameList);

const INDEX = pythonSignature(
  'Index',
  optional('data', arg.listLike, []),
  optional('dtype', arg.dtypeName),
  arg.COPY,
  optional('name', arg.name),
);
const MULTI_INDEX = pythonSignature(
  'MultiIndex',
  required('levels', lists),
  required('codes', is.listOf(is.listOf(is.integer))),
  SORTORDER,
  NAMES,
);
const FROM_TUPLES = pythonSignature(
  'from_tuples',
  required('tuples', is.mapped(arg.listLike, arg.itemsOf)),
  SORTORDER,
  NAMES,
);
const FROM_ARRAYS = pythonSignature('from_arrays', required('arrays', lists), SORTORDER, NAMES);
const FROM_PRODUCT = pythonSignature('from_product', required('iterables', lists), SORTORDER, NAMES);
const FROM_FRAME = pythonSignature('from_frame', required('df', frameArgument), NAMES);

function indexOfLabels(labels: arg.ListLike<unknown>, flavor: Flavor, names?: readonly Name[]): Index {
  const index = indexOf(InternalFrame.local({ index: localIndex(labels), data: [] }, { columnNames: [null], flavor }));
  return names ? index.set_names(names) : index;
}

/** From a list of rows to a list of levels. */
function unzipped(rows: readonly unknown[]): unknown[][] {
  if (rows.length === 0 || !rows.every(Array.isArray))
    throw new ValueError('A MultiIndex needs a list of tuples, and at least one');
  return Array.from(rows[0], (_, depth) => rows.map((parts: unknown[]) => parts[depth]));
}

export type IndexArguments = Call<typeof INDEX>;

export function indexFromArguments(args: IndexArguments, flavor: Flavor): Index {
  const { data, dtype, name } = INDEX.bind(args);
  const labels = isSeries(data) ? indexFromSeries(data) : data;
  const index = isIndex(labels) ? labels : indexOfLabels(labels, flavor);
  const typed = dtype === undefined ? index : index.astype(dtype);
  return name === undefined ? typed : typed.set_names([name]);
}

export interface MultiIndexConstructor extends Constructor<Call<typeof MULTI_INDEX>, Index> {
  /** From a tuple for each row. */
  from_tuples(...args: Call<typeof FROM_TUPLES>): Index;
  /** From a list for each level. */
  from_arrays(...args: Call<typeof FROM_ARRAYS>): Index;
  /** Every combination of a label from each list. */
  from_product(...args: Call<typeof FROM_PRODUCT>): Index;
  /** From a frame's columns. */
  from_frame(...args: Call<typeof FROM_FRAME>): Index;
}

export function multiIndexConstructor(flavor: Flavor): MultiIndexConstructor {
  const fromCodes = constructorOf(IndexClass, (args: Call<typeof MULTI_INDEX>) => {
    const { levels, codes, names } = MULTI_INDEX.bind(args);
    if (levels.length !== codes.length) throw new ValueError('Length of levels and codes must be the same.');
    return indexOfLabels(
      codes.map((level, depth) => level.map((code) => levels[depth][code])),
      flavor,
      names,
    );
  });
  Object.defineProperty(fromCodes, Symbol.hasInstance, {
    value: (value: unknown) => isIndex(value) && value.nlevels > 1,
  });
  return Object.assign(fromCodes, {
    from_tuples(...args: unknown[]): Index {
      const { tuples, names } = FROM_TUPLES.bind(args);
      return indexOfLabels(unzipped(tuples), flavor, names);
    },
    from_arrays(...args: unknown[]): Index {
      const { arrays, names } = FROM_ARRAYS.bind(args);
      return indexOfLabels(arrays, flavor, names);
    },
    from_product(...args: unknown[]): Index {
      const { iterables, names } = FROM_PRODUCT.bind(args);
      const rows = iterables.reduce<Scalar[][]>(
        (starts, level) => starts.flatMap((start) => level.map((part) => [...start, part])),
        [[]],
      );
      return indexOfLabels(unzipped(rows), flavor, names);
    },
    from_frame(...args: unknown[]): Index {
      const { df, names } = FROM_FRAME.bind(args);
      const index = indexOf(df._internal.with({ index: df._internal.data }));
      return names ? index.set_names(names) : index;
    },
  });
}
