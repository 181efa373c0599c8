import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { aligned } from '../alignment.js';
import * as arg from '../arguments.js';
import { alongside } from '../assignment.js';
import { absolute, arithmetic, inverted, logical, negated } from '../columns/arithmetic.js';
import type { ArithmeticOperator, LogicalOperator } from '../columns/arithmetic.js';
import { compared, type ComparisonOperator } from '../columns/comparison.js';
import { isAbsent, type Typed } from '../columns/conditions.js';
import { literal } from '../columns/literal.js';
import type { InternalFrame, Slot } from '../internal-frame.js';
import { compareLabels, distinctLabels, isScalar, labelsOf, sameLabel, sameLabels } from '../labels.js';
import { isFrame, isIndex, isSeries, PandasObject } from '../pandas-object.js';

/** A single value, or another object of the same kind, whose rows are matched by their index. */
export type Other<Self> = Self | Scalar;

const OPERATION = pythonSignature(
  'An operator',
  required('other', is.unchecked<unknown>()),
  optional('fill_value', arg.scalar),
);

export type Operands<Self> = [other: Other<Self>, options?: Scalar | { fill_value?: Scalar }];

type Combine = (own: Typed, other: Typed) => Column;

function withSeries(own: InternalFrame, other: InternalFrame, combine: Combine): InternalFrame {
  const [left, right] = aligned(own, other, 'full');
  const [[first], [second]] = [left.typed(), right.typed()];
  return left.withOnly(sameLabel(first.label, second.label) ? first.label : null, combine(first, second));
}

/** A column that only one of the frames has is all missing. */
function withFrame(own: InternalFrame, other: InternalFrame, combine: Combine): InternalFrame {
  if (own.columnNames.length !== other.columnNames.length)
    throw new ValueError('cannot join with no overlapping index names');
  const [left, right] = aligned(own, other, 'full');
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
function withRow(own: InternalFrame, row: Map<unknown, unknown>, combine: Combine): InternalFrame {
  if (
    !sameLabels(
      labelsOf(own.data),
      [...row.keys()].map((key) => [key as Scalar]),
    )
  ) {
    throw new NotSupportedError('An operator between a frame and a Series whose labels are not its columns');
  }
  return own.mapData((_, slot) => combine(slot, literal(row.get(slot.label?.[0]) as Scalar, own.flavor)));
}

function combined(self: PandasObject<unknown>, other: unknown, combine: Combine): InternalFrame {
  const own = self._internal;
  if (isScalar(other)) return own.mapData((_, slot) => combine(slot, literal(other, own.flavor)));
  if (isFrame(self) && isFrame(other)) return withFrame(own, other._internal, combine);
  if (isFrame(self) && isSeries(other) && own.flavor === 'pandas') return withRow(own, other.to_dict(), combine);
  if (isSeries(self) && isSeries(other)) return withSeries(own, other._internal, combine);
  if (isSeries(self) && (isIndex(other) || (own.flavor === 'pandas' && arg.isListLike(other) && !isFrame(other)))) {
    const [both, column] = alongside(own, other);
    return both.mapData((_, slot) => combine(slot, both.typed([{ label: null, column }])[0]));
  }
  throw new PythonTypeError(`The operation can not be applied to a ${self._kind} and a ${pythonTypeName(other)}.`);
}

function calculated(
  self: PandasObject<unknown>,
  operator: ArithmeticOperator,
  args: readonly unknown[],
  isReflected = false,
): InternalFrame {
  const { other, fill_value } = OPERATION.bind(args);
  const { flavor } = self._internal;
  if (fill_value !== undefined && flavor === 'spark' && !(operator === 'add' && isScalar(other))) {
    throw new NotImplementedError('fill_value works only when adding a single value.');
  }
  const filled = (operand: Typed, beside: Typed): Typed => {
    if (fill_value === undefined) return operand;
    return {
      ...operand,
      column: F.when(isAbsent(operand).and(isAbsent(beside).not()), fill_value).otherwise(operand.column),
    };
  };
  return combined(self, other, (own, theirs) => {
    const [left, right] = isReflected ? [theirs, own] : [own, theirs];
    return arithmetic(operator, filled(left, right), filled(right, left), own.type, flavor);
  });
}

/** Python's operators, element by element. A method that starts with `r` has this object on the right. */
export abstract class Operators<Self> extends PandasObject<Self> {
  /** `+` */
  add(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'add', args));
  }

  radd(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'add', args, true));
  }

  /** `-` */
  sub(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'sub', args));
  }

  rsub(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'sub', args, true));
  }

  /** `*` */
  mul(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'mul', args));
  }

  rmul(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'mul', args, true));
  }

  /** `/`. Dividing by zero gives an infinity or NaN. */
  truediv(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'truediv', args));
  }

  rtruediv(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'truediv', args, true));
  }

  /** `//` */
  floordiv(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'floordiv', args));
  }

  rfloordiv(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'floordiv', args, true));
  }

  /** `%`, with the divisor's sign. */
  mod(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'mod', args));
  }

  rmod(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'mod', args, true));
  }

  /** `**` */
  pow(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'pow', args));
  }

  rpow(...args: Operands<Self>): Self {
    return this._wrap(calculated(this, 'pow', args, true));
  }

  /** The same as `sub`. */
  subtract(...args: Operands<Self>): Self {
    return this.sub(...args);
  }

  /** The same as `mul`. */
  multiply(...args: Operands<Self>): Self {
    return this.mul(...args);
  }

  /** The same as `truediv`. */
  div(...args: Operands<Self>): Self {
    return this.truediv(...args);
  }

  /** The same as `truediv`. */
  divide(...args: Operands<Self>): Self {
    return this.truediv(...args);
  }

  /** The same as `rtruediv`. */
  rdiv(...args: Operands<Self>): Self {
    return this.rtruediv(...args);
  }

  /** `==` */
  eq(other: Other<Self>): Self {
    return this._compared('eq', other);
  }

  /** `!=` */
  ne(other: Other<Self>): Self {
    return this._compared('ne', other);
  }

  /** `<` */
  lt(other: Other<Self>): Self {
    return this._compared('lt', other);
  }

  /** `<=` */
  le(other: Other<Self>): Self {
    return this._compared('le', other);
  }

  /** `>` */
  gt(other: Other<Self>): Self {
    return this._compared('gt', other);
  }

  /** `>=` */
  ge(other: Other<Self>): Self {
    return this._compared('ge', other);
  }

  /** `&` */
  and(other: Other<Self>): Self {
    return this._logical('and', other);
  }

  /** `|` */
  or(other: Other<Self>): Self {
    return this._logical('or', other);
  }

  /** `^` */
  xor(other: Other<Self>): Self {
    return this._logical('xor', other);
  }

  /** `~` */
  invert(): Self {
    return this._mapped(inverted);
  }

  /** Unary `-` */
  neg(): Self {
    return this._mapped(negated);
  }

  abs(): Self {
    return this._mapped(absolute);
  }

  /** In pandas-on-Spark this is `eq`, and compares element by element. */
  equals(other: Other<Self>): Self {
    if (this._internal.flavor === 'pandas') throw new NotSupportedError('equals() on a pandas object');
    return this.eq(other);
  }

  /** @internal */
  _compared(operator: ComparisonOperator, other: unknown): Self {
    const { flavor } = this._internal;
    return this._wrap(combined(this, other, (left, right) => compared(operator, left, right, flavor)));
  }

  /** @internal */
  _logical(operator: LogicalOperator, other: unknown): Self {
    return this._wrap(combined(this, other, (left, right) => logical(operator, left, right)));
  }
}
