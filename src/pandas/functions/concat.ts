import * as is from '../../core/checkers.js';
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { pythonTypeName, repr } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { bindFor, pandasOnly } from '../calling/flavors.js';
import { bindKnown } from '../calling/keywords.js';
import type { DataFrame } from '../frame/frame.js';
import { compareLabels, distinctLabels, labelsOf, nameOf, sameLabel, sameLabels, type Label } from '../model/labels.js';
import { frameOf, isFrame, isSeries, seriesOf } from '../model/pandas-object.js';
import { sideBySide, stacked } from '../operations/stacking.js';
import type { Series } from '../series/series.js';

const OPTIONS = [
  arg.AXIS,
  optional('join', arg.choice('inner', 'outer'), 'outer'),
  arg.IGNORE_INDEX,
  optional('sort', is.boolean, false),
  pandasOnly('keys', arg.names),
] as const;

const objects = is.checker<readonly (Series | DataFrame | null)[], (Series | DataFrame)[]>('a list', (value) => {
  if (!arg.isListLike(value) || isSeries(value) || isFrame(value)) return is.REJECTED;
  const items = arg.itemsOf(value).filter((item) => item !== null);
  if (items.length === 0) throw new ValueError('No objects to concatenate');
  const stranger = items.find((item) => !isSeries(item) && !isFrame(item));
  if (stranger !== undefined) throw new PythonTypeError(`cannot concatenate a ${pythonTypeName(stranger)}`);
  return items as (Series | DataFrame)[];
});

const CONCAT = pythonSignature('concat', required('objs', objects), ...OPTIONS);

type Options = ReturnType<typeof CONCAT.bind>;

function concatColumns({ objs, join, ignore_index, sort, keys }: Options): DataFrame {
  const isSpark = objs[0]._internal.flavor === 'spark';
  let unnamed = 0;
  const frames = objs.map(
    (item, at) =>
      (isSeries(item) ? item.to_frame(keys?.[at] ?? item.name ?? (isSpark ? 0 : unnamed++)) : item)._internal,
  );
  const labels = frames.flatMap((frame) => labelsOf(frame.data));
  if (isSpark && distinctLabels(labels).length < labels.length) {
    throw new ValueError(`Labels have to be unique; however, got ${repr(labels.map(nameOf))}.`);
  }
  const result = frameOf(sideBySide(frames, join === 'outer' ? 'full' : 'inner', 'as met'));
  if (ignore_index) result.columns = labels.map((_, at) => (isSpark ? String(at) : at));
  return sort ? result.sort_index() : result;
}

function concatRows({ objs, join, ignore_index, sort }: Options): Series | DataFrame {
  const areSeries = objs.every(isSeries);
  const frames = objs.map(
    (item) => (isSeries(item) ? item.to_frame(areSeries || ignore_index ? 0 : null) : item)._internal,
  );
  const [first] = frames;
  if (frames.some((frame) => frame.columnNames.length !== first.columnNames.length)) {
    throw new ValueError('MultiIndex columns should have the same levels');
  }
  if (!ignore_index && !frames.every((frame) => sameLabels(labelsOf(frame.index), labelsOf(first.index)))) {
    throw new ValueError('Index type and names should be same in the objects to concatenate.');
  }
  const all = distinctLabels(frames.flatMap((frame) => labelsOf(frame.data)));
  const isShared = (label: Label): boolean =>
    frames.every(({ data }) => data.some((slot) => sameLabel(slot.label, label)));
  const labels = join === 'inner' ? all.filter(isShared) : all;
  const isSorted = sort && !frames.every((frame) => sameLabels(labelsOf(frame.data), all));
  const result = stacked(frames, isSorted ? labels.toSorted(compareLabels) : labels, !ignore_index);
  if (!areSeries) return frameOf(result);
  const names = distinctLabels(objs.map((item) => item._internal.data[0].label));
  return seriesOf(result.withOnly(names.length === 1 ? names[0] : null, result.data[0].column));
}

/** Puts frames or Series one below another, or with `axis: 1` side by side. */
export function concat(objs: readonly Series[], options?: { axis?: 0 | 'index'; ignore_index?: boolean }): Series;
export function concat(objs: readonly (Series | DataFrame | null)[], ...options: Forms<typeof OPTIONS>): DataFrame;
export function concat(...args: Call<typeof CONCAT>): Series | DataFrame;
export function concat(...args: unknown[]): Series | DataFrame {
  const options = bindFor(bindKnown(CONCAT, args)[0].objs[0]._internal.flavor, CONCAT, args);
  const { objs, axis, keys } = options;
  if (keys && !(axis === 1 && objs.every(isSeries) && keys.length === objs.length)) {
    throw new NotSupportedError('concat() with keys, other than one for each of some Series side by side');
  }
  return axis === 1 ? concatColumns(options) : concatRows(options);
}
