import * as is from '../../core/checkers.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { tuple, type Input } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { withDtypes } from '../columns/conversion.js';
import { checkLength, localData, localIndex, numberedIndex } from '../local/from-arrays.js';
import { InternalFrame, type Flavor } from '../model/internal-frame.js';
import { isScalar, labelOf, labelText } from '../model/labels.js';
import { isSeries, seriesOf } from '../model/pandas-object.js';
import type { Series } from './series.js';

const entries = is.mapped(arg.mappingOf(is.unchecked<Input>()), (pairs) => new Map(pairs));

const SERIES = pythonSignature(
  'Series',
  optional('data', is.either(arg.listLike, entries, arg.scalar), []),
  optional('index', arg.listLike),
  optional('dtype', arg.dtypeName),
  optional('name', arg.name),
  arg.COPY,
);

export type SeriesArguments = Call<typeof SERIES>;

type Given = ReturnType<typeof SERIES.bind>;

function localSeries({ data, index, name }: Given, flavor: Flavor): InternalFrame {
  const isDict = data instanceof Map;
  const keys = isDict ? [...data.keys()].map((key) => (Array.isArray(key) ? tuple(...key) : key)) : undefined;
  const labels = keys ?? index;
  const levels = labels && localIndex(labels);
  const given = isDict ? [...data.values()] : data;
  const list = isScalar(given) ? Array(levels?.[0].values.length ?? 1).fill(given) : given;
  const label = labelOf(name);
  const values = localData(list, labelText(label ?? [0]), flavor);
  if (levels) checkLength(values.length, levels[0].values.length);
  const columnNames = (label ?? [null]).map(() => null);
  return InternalFrame.local(
    { index: levels ?? numberedIndex(values.length), data: [{ label, values }] },
    { columnNames, flavor },
  );
}

export function seriesFromArguments(args: SeriesArguments, flavor: Flavor): Series {
  const given = SERIES.bind(args);
  const { data, index, dtype, name } = given;
  const internal = isSeries(data)
    ? data._internal.with({ flavor }).withOnly(labelOf(name ?? data.name), data._slot.column)
    : localSeries(given, flavor);
  const series = seriesOf(dtype === undefined ? internal : withDtypes(internal, () => dtype));
  return index && (isSeries(data) || data instanceof Map) ? series.reindex(index) : series;
}
