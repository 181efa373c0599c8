import { addMethodGroups, isProbe, onMissingMember } from '../../core/class-composition.js';
import { NotImplementedError } from '../../core/errors.js';
import type { DataFrame } from '../frame/frame.js';
import type { Flavor } from '../model/internal-frame.js';
import { missingMember } from '../model/missing-members.js';
import { constructorOf, IndexClass, indexFromSeries, isSeries, type Constructor } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { isPartName, type DatetimeMethods, type PartName } from '../time/datetime-methods.js';
import { indexFromArguments, type IndexArguments } from './construction.js';
import { IndexMethods } from './methods.js';
import { IndexStructure } from './structure.js';

/** Series methods that work on the labels of one level, and give an Index of the results. */
// prettier-ignore
const ELEMENTWISE = [
  'add', 'sub', 'mul', 'truediv', 'floordiv', 'mod', 'pow', 'radd', 'rsub', 'rmul', 'rtruediv', 'rfloordiv', 'rmod',
  'rpow', 'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'and', 'or', 'xor', 'invert', 'neg', 'abs', 'astype', 'fillna', 'isin',
  'isna', 'isnull', 'map', 'notna', 'notnull', 'repeat', 'shift',
] as const;

/** Series members that mean the same for the labels of one level. */
const REDUCING = ['all', 'any', 'argmax', 'argmin', 'factorize', 'hasnans', 'item', 'nunique'] as const;

/** The methods of `.dt` that an Index of timestamps has as its own, besides the parts such as `year`. */
const TEMPORAL = ['ceil', 'day_name', 'floor', 'isocalendar', 'month_name', 'normalize', 'round', 'strftime'] as const;

type Temporal = { readonly [Name in PartName]: Index } & {
  [Name in (typeof TEMPORAL)[number]]: (
    ...args: Parameters<DatetimeMethods[Name]>
  ) => Name extends 'isocalendar' ? DataFrame : Index;
};

type Elementwise = {
  [Name in (typeof ELEMENTWISE)[number]]: (...args: Parameters<Series[Name]> | [other: Index]) => Index;
};

/** The labels of the rows, in one level or several. */
export interface Index
  extends IndexMethods, IndexStructure, Elementwise, Temporal, Pick<Series, (typeof REDUCING)[number]> {}

addMethodGroups(IndexClass, [IndexMethods, IndexStructure]);

/** A member of the labels as a Series, or of one of that Series' accessors. */
function seriesMember(index: Index, name: string, accessor?: 'dt' | 'str'): unknown {
  if (index.nlevels > 1) throw new NotImplementedError(`${name} is not defined for MultiIndex`);
  const owner = accessor ? index.to_series()[accessor] : index.to_series();
  const member: unknown = Reflect.get(owner, name);
  const asIndex = (result: unknown): unknown => (isSeries(result) ? indexFromSeries(result) : result);
  return typeof member === 'function'
    ? (...args: unknown[]): unknown => asIndex(member.apply(owner, args))
    : asIndex(member);
}

function stringMembers(index: Index): object {
  return new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' && !isProbe(name) ? seriesMember(index, name, 'str') : undefined) },
  );
}

onMissingMember<Index>(IndexClass, (self, name) => {
  const borrowed = [...ELEMENTWISE, ...REDUCING].find((known) => known === name);
  if (borrowed) return seriesMember(self, borrowed);
  if (isPartName(name) || TEMPORAL.some((known) => known === name)) return seriesMember(self, name, 'dt');
  if (name === 'str' && self._internal.flavor === 'pandas') return stringMembers(self);
  if (/^-?\d+$/.test(name)) return self.getitem(Number(name));
  return missingMember(self.nlevels > 1 ? 'MultiIndex' : 'Index', self._internal.flavor, name);
});

export function indexConstructor(flavor: Flavor): Constructor<IndexArguments, Index> {
  return constructorOf(IndexClass, (args) => indexFromArguments(args, flavor));
}
