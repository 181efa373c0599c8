import * as is from '../../core/checkers.js';
import { NotImplementedError, ValueError } from '../../core/errors.js';
import { str } from '../../core/python-repr.js';
import { keywords, optional, pythonSignature, required, type Bound, type Call } from '../../core/signature.js';
import { isPlainObject, type Scalar } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { isAbsent } from '../columns/conditions.js';
import { withDtypes } from '../columns/conversion.js';
import type { DataFrame } from '../frame/frame.js';
import { isMissing } from '../local/from-arrays.js';
import { labelText, missingKey } from '../model/labels.js';
import { frameOf, isFrame, isSeries, seriesOrFrame } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import { distinctValues } from '../operations/reshaping.js';

const GET_DUMMIES = pythonSignature(
  'get_dummies',
  required('data', seriesOrFrame),
  optional('prefix', is.either(is.oneOrMany(is.string), is.dictOf(is.string))),
  optional('prefix_sep', is.string, '_'),
  optional('dummy_na', is.boolean, false),
  optional('columns', arg.labels),
  optional('sparse', is.boolean, false),
  optional('drop_first', is.boolean, false),
  optional('dtype', arg.dtypeName),
);

/** A dict of prefixes has the names of columns for keys, so an object with none of those can only be keywords. */
function withKeywordsMarked(args: readonly unknown[]): readonly unknown[] {
  const [data, second] = args;
  if (args.length !== 2 || !isPlainObject(second)) return args;
  const names = isFrame(data) ? data._internal.data.map(({ label }) => labelText(label)) : [];
  return Object.keys(second).some((key) => names.includes(key)) ? args : [data, keywords(second)];
}

/** What each encoded column's new names start with. One prefix serves them all. */
function prefixesFor(
  names: readonly string[],
  prefix: Bound<typeof GET_DUMMIES.parameters>['prefix'],
): readonly string[] {
  if (prefix === undefined) return names;
  const count = prefix instanceof Map ? prefix.size : prefix.length;
  if (count !== names.length && (prefix instanceof Map || count !== 1)) {
    throw new ValueError(`There are ${count} prefixes for ${names.length} columns to encode.`);
  }
  return names.map((name, at) => {
    const start = prefix instanceof Map ? prefix.get(name) : (prefix[at] ?? prefix[0]);
    if (start === undefined) throw missingKey(name);
    return start;
  });
}

/** A column of 0 and 1 for each distinct value of a Series, or of a frame's text columns. */
export function get_dummies(...args: Call<typeof GET_DUMMIES>): DataFrame {
  const { data, prefix, prefix_sep, dummy_na, columns, sparse, drop_first, dtype } = GET_DUMMIES.bind(
    withKeywordsMarked(args),
  );
  if (sparse) throw new NotImplementedError('get_dummies currently does not support sparse');
  const internal = data._internal;
  const isEncoded = (slot: Slot): boolean =>
    isSeries(data) || ['string', 'date', 'decimal'].includes(internal.typed([slot])[0].type.kind);
  const encoded = columns?.map((label) => internal.slot(label)) ?? internal.data.filter(isEncoded);
  const prefixes = prefixesFor(
    encoded.map(({ label }) => (isSeries(data) ? '' : labelText(label))),
    prefix,
  );
  const dummies = internal.typed(encoded).flatMap((slot, at) => {
    const start = prefixes[at];
    const labelFor = (value: Scalar): Scalar[] => [start ? start + prefix_sep + str(value) : value];
    const values = distinctValues(internal, slot).filter((value) => !isMissing(value));
    const present = values
      .slice(Number(drop_first))
      .map((value) => ({ label: labelFor(value), column: F.coalesce(slot.column.equalTo(value), F.lit(false)) }));
    return dummy_na ? [...present, { label: labelFor(NaN), column: isAbsent(slot) }] : present;
  });
  const markDtype = dtype ?? (internal.flavor === 'spark' ? 'int8' : 'bool');
  const marks = withDtypes(internal.with({ data: dummies }), () => markDtype);
  const others = internal.data.filter((slot) => !encoded.includes(slot));
  return frameOf(marks.with({ data: [...others, ...marks.data], columnNames: [null] }));
}
