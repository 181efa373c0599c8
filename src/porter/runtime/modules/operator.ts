/** Python's `operator` module. */
import { tuple } from '../../../core/value.js';
import type { Callback } from '../dynamic.js';
import { getattr } from '../protocols/dispatch.js';
import {
  abs,
  add,
  bitAnd,
  bitOr,
  bitXor,
  bool,
  eq,
  floordiv,
  ge,
  gt,
  invert,
  le,
  lt,
  mod,
  mul,
  ne,
  neg,
  power,
  sub,
  truediv,
} from '../protocols/operators.js';
import { contains, getitem } from '../protocols/subscripts.js';

function getter(read: Callback): Callback {
  return (...keys) =>
    (owner: unknown) =>
      keys.length === 1 ? read(owner, keys[0]) : tuple(...keys.map((key) => read(owner, key)));
}

export const operator = {
  ...{ add, sub, mul, truediv, floordiv, mod, pow: power, neg, abs, invert, concat: add },
  ...{ and_: bitAnd, or_: bitOr, xor: bitXor, eq, ne, lt, le, gt, ge, contains, getitem },
  not_: (value: unknown): boolean => !bool(value),
  itemgetter: getter(getitem),
  attrgetter: getter((owner, path: string) => path.split('.').reduce((value, name) => getattr(value, name), owner)),
};
