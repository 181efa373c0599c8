import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError } from '../../core/errors.js';
import { required } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly, placedAsInSpark } from '../calling/flavors.js';
import {
  absolute,
  arithmetic,
  inverted,
  logical,
  negated,
  type ArithmeticOperator,
  type LogicalOperator,
} from '../columns/arithmetic.js';
import { compared, type ComparisonOperator } from '../columns/comparison.js';
import { isAbsent, type Typed } from '../columns/conditions.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { isScalar } from '../model/labels.js';
import { PandasObject } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { combined } from './operands.js';

/** A single value, or another object of the same kind, whose rows are matched by their index. */
export type Other<Self> = Self | Scalar;

const OTHER = required('other', is.unchecked<unknown>());
const AXIS = pandasOnly('axis', arg.axisArgument);
const OPERATION = [OTHER, placedAsInSpark(arg.FILL_VALUE), AXIS] as const;

export type Operands<Self> =
  [other: Other<Self>, options?: Scalar | { fill_value?: Scalar }] | [other: Series, options: { axis: arg.Axis }];

function calculated(
  self: PandasObject<unknown>,
  operator: ArithmeticOperator,
  args: readonly unknown[],
  isReflected = false,
): InternalFrame {
  const { other, fill_value, axis } = self._bindAs(isReflected ? `r${operator}` : operator, OPERATION, args);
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
  return combined(
    self,
    other,
    (own, theirs) => {
      const [left, right] = isReflected ? [theirs, own] : [own, theirs];
      return arithmetic(operator, filled(left, right), filled(right, left), own.type, flavor);
    },
    axis,
  );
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
  eq(...args: [other: Other<Self>]): Self {
    return this._compared('eq', args);
  }

  /** `!=` */
  ne(...args: [other: Other<Self>]): Self {
    return this._compared('ne', args);
  }

  /** `<` */
  lt(...args: [other: Other<Self>]): Self {
    return this._compared('lt', args);
  }

  /** `<=` */
  le(...args: [other: Other<Self>]): Self {
    return this._compared('le', args);
  }

  /** `>` */
  gt(...args: [other: Other<Self>]): Self {
    return this._compared('gt', args);
  }

  /** `>=` */
  ge(...args: [other: Other<Self>]): Self {
    return this._compared('ge', args);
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
  _compared(operator: ComparisonOperator, args: readonly unknown[]): Self {
    const { other, axis } = this._bindAs(operator, [OTHER, AXIS], args);
    const { flavor } = this._internal;
    return this._wrap(combined(this, other, (left, right) => compared(operator, left, right, flavor), axis));
  }

  /** @internal */
  _logical(operator: LogicalOperator, other: unknown): Self {
    return this._wrap(combined(this, other, (left, right) => logical(operator, left, right)));
  }
}
