/** Pairing the columns of an object with those of the other side of an operator. */
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { pythonTypeName } from '../../core/python-repr.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { isListLike } from '../calling/arguments.js';
import type { Typed } from '../columns/conditions.js';
import { literal } from '../columns/literal.js';
import { labelsFrom, partsFrom } from '../local/from-arrays.js';
import { withGappyIntegersAsFloats } from '../model/integer-gaps.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { compareLabels, distinctLabels, isScalar, labelsOf, sameLabel, sameLabels } from '../model/labels.js';
import { isFrame, isIndex, isSeries, type PandasObject } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import { aligned } from '../operations/alignment.js';
import { alongside } from '../operations/assignment.js';
import type { Series } from '../series/series.js';

type Combine = (own: Typed, other: Typed) => Column;

function linedUp(own: InternalFrame, other: InternalFrame): InternalFrame[] {
  return aligned(own, other, 'full').map(withGappyIntegersAsFloats);
}

function withSeries(own: InternalFrame, other: InternalFrame, combine: Combine): InternalFrame {
  const [left, right] = linedUp(own, other);
  const [[first], [second]] = [left.typed(), right.typed()];
  return left.withOnly(sameLabel(first.label, second.label) ? first.label : null, combine(first, second));
}

/** A column that only one of the frames has is all missing. */
function withFrame(own: InternalFrame, other: InternalFrame, combine: Combine): InternalFrame {
  if (own.columnNames.length !== other.columnNames.length)
    throw new ValueError('cannot join with no overlapping index names');
  const [left, right] = linedUp(own, other);
  const sides = [left.typed(), right.typed()];
  const labels = distinctLabels(labelsOf(sides.flat()));
  if (own.flavor === 'pandas' && !sameLabels(labelsOf(sides[0]), labelsOf(sides[1]))) labels.sort(compareLabels);
  const data = labels.map((label): Slot => {
    const [first, second] = sides.map((slots) => slots.find((slot) => sameLabel(slot.label, label)));
    return { label, column: first && second ? combine(first, second) : F.lit(null).cast('double') };
  });
  return left.with({ data });
}

/** pandas matches the labels of a Series with the columns of a frame. */
function withRow(own: InternalFrame, row: Series, combine: Combine): InternalFrame {
  const { index, data } = row._internal.collect();
  if (!sameLabels(labelsOf(own.data), labelsFrom(index))) {
    throw new NotSupportedError('An operator between a frame and a Series whose labels are not its columns');
  }
  const values = partsFrom(data[0].values);
  const columns = own
    .typed()
    .map((slot, at) => ({ label: slot.label, column: combine(slot, literal(values[at], own.flavor)) }));
  return own.with({ data: columns });
}

/** With `axis: 0`, each column of a frame meets the same Series. */
function withColumn(own: InternalFrame, other: InternalFrame, combine: Combine): InternalFrame {
  const [left, right] = linedUp(own, other);
  return left.mapData((_, slot) => combine(slot, right.typed()[0]));
}

export function combined(
  self: PandasObject<unknown>,
  other: unknown,
  combine: Combine,
  axis: 0 | 1 = 1,
): InternalFrame {
  const own = self._internal;
  if (isScalar(other)) return own.mapData((_, slot) => combine(slot, literal(other, own.flavor)));
  if (isFrame(self) && isFrame(other)) return withFrame(own, other._internal, combine);
  if (isFrame(self) && isSeries(other) && own.flavor === 'pandas') {
    return axis === 1 ? withRow(own, other, combine) : withColumn(own, other._internal, combine);
  }
  if (isSeries(self) && isSeries(other)) return withSeries(own, other._internal, combine);
  if (isSeries(self) && (isIndex(other) || (own.flavor === 'pandas' && isListLike(other) && !isFrame(other)))) {
    const [both, column] = alongside(own, other);
    return both.mapData((_, slot) => combine(slot, both.typed([{ label: null, column }])[0]));
  }
  throw new PythonTypeError(`The operation can not be applied to a ${self._kind} and a ${pythonTypeName(other)}.`);
}
