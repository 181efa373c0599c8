import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Input } from '../../core/value.js';
import { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import * as arg from '../calling/arguments.js';
import { withDtypes } from '../columns/conversion.js';
import { fromDanfo, isDanfo, type DanfoObject } from '../exchange/danfo.js';
import { fromSpark } from '../exchange/spark-frames.js';
import { checkFitsSpark } from '../local/mixed-values.js';
import { RowValues } from '../local/row-values.js';
import { InternalFrame, type Flavor } from '../model/internal-frame.js';
import { labelOf, type Name } from '../model/labels.js';
import { frameOf, isFrame, isSeries } from '../model/pandas-object.js';
import { assigned } from '../operations/assignment.js';
import { sideBySide } from '../operations/stacking.js';
import type { DataFrame } from './frame.js';
import { localFrame, namedColumns, type NamedColumn } from './local-data.js';

type ColumnData = arg.ListLike | Input;

/** Columns by name; or rows, each a list or a dict; or another frame. */
export type FrameData = arg.Mapping<ColumnData> | arg.ListLike<ColumnData> | DataFrame | SparkFrame | DanfoObject;

const FRAME = pythonSignature(
  'DataFrame',
  optional('data', is.unchecked<FrameData>({ takesDict: true }), {}),
  optional('index', arg.listLike),
  optional('columns', is.satisfying<arg.ListLike<Name>>('a list of names', arg.isListLike)),
  optional('dtype', arg.dtypeName),
  arg.COPY,
);

export const FROM_DICT = pythonSignature(
  'from_dict',
  required('data', arg.mappingOf(is.unchecked<ColumnData>())),
  optional('orient', arg.choice('columns', 'index'), 'columns'),
  optional('dtype', arg.dtypeName),
  optional('columns', arg.names),
);
export const FROM_RECORDS = pythonSignature(
  'from_records',
  required('data', is.unchecked<FrameData>({ takesDict: true })),
  optional('index', arg.names),
  optional('exclude', arg.names, []),
  optional('columns', arg.names),
);

export type FrameArguments = Call<typeof FRAME>;

/** Series are lined up by their index, and the other columns are then added to them. */
function fromSeries(columns: readonly NamedColumn[]): InternalFrame {
  const series = columns.flatMap(([label, value]) =>
    isSeries(value) ? [value._internal.withOnly(label, value._slot.column)] : [],
  );
  const all = columns
    .filter(([, value]) => !isSeries(value))
    .reduce((frame, [label, value]) => assigned(frame, label ?? [], value), sideBySide(series, 'full'));
  return all.with({ data: columns.map(([label]) => all.slot(label)) });
}

function fromObject(data: unknown): InternalFrame | undefined {
  if (data instanceof SparkFrame) return fromSpark(data);
  if (isDanfo(data)) return InternalFrame.local(fromDanfo(data), { columnNames: [null], flavor: 'spark' });
  if (data instanceof RowValues) return data._asSeries().to_frame()._internal;
  if (isSeries(data)) return data.to_frame()._internal;
  return isFrame(data) ? data._internal : undefined;
}

export function frameFromArguments(args: FrameArguments, flavor: Flavor): DataFrame {
  const { data, index, columns, dtype } = FRAME.bind(args);
  const names = columns && (arg.itemsOf(columns) as Name[]);
  const finished = (internal: InternalFrame): DataFrame =>
    frameOf((dtype === undefined ? internal : withDtypes(internal, () => dtype)).with({ flavor }));
  const existing = fromObject(data);
  if (existing && flavor === 'spark') checkFitsSpark(existing.described());
  if (existing) return finished(existing).reindex({ index, columns: names });
  const named = namedColumns(data, names);
  if (named.some(([, value]) => isSeries(value))) {
    if (flavor === 'spark') return finished(fromSeries(named)).reindex({ index });
    return finished(
      fromSeries(named.map(([label, value]) => [label, isSeries(value) ? value.reindex({ index }) : value])),
    );
  }
  const levelNames = (columns as { names?: readonly Name[] } | undefined)?.names;
  const columnNames = (named[0]?.[0] ?? [null]).map((_, depth) => labelOf(levelNames?.[depth]));
  return finished(InternalFrame.local(localFrame(named, index, flavor), { columnNames, flavor }));
}

export function frameFromDict(args: readonly unknown[], flavor: Flavor): DataFrame {
  const { data, orient, dtype, columns } = FROM_DICT.bind(args);
  if (orient === 'index')
    return frameFromArguments([data.map(([, row]) => row), data.map(([label]) => label), columns, dtype], flavor);
  if (columns) throw new ValueError("cannot use columns parameter with orient='columns'");
  return frameFromArguments([new Map(data), { dtype }], flavor);
}

export function frameFromRecords(args: readonly unknown[], flavor: Flavor): DataFrame {
  const { data, index, exclude, columns } = FROM_RECORDS.bind(args);
  const frame = frameFromArguments([data, { columns }], flavor).drop({ columns: exclude });
  if (index?.every((name) => frame.columns.includes(name))) return frame.set_index(index);
  if (index) frame.index = index;
  return frame;
}
