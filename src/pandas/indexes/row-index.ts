import { addMethodGroups, isProbe, onMissingMember } from '../../core/class-composition.js';
import { AttributeError, NotImplementedError } from '../../core/errors.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { indexOf, IndexClass, isSeries } from '../pandas-object.js';
import type { Series } from '../series/series.js';
import { IndexMethods } from './methods.js';
import { IndexStructure } from './structure.js';

/** Series methods that work on the labels of one level, and give an Index of the results. */
const ELEMENTWISE = [
  ...[
    'add',
    'sub',
    'mul',
    'truediv',
    'floordiv',
    'mod',
    'pow',
    'radd',
    'rsub',
    'rmul',
    'rtruediv',
    'rfloordiv',
    'rmod',
    'rpow',
  ],
  ...['eq', 'ne', 'lt', 'le', 'gt', 'ge', 'and', 'or', 'xor', 'invert', 'neg', 'abs'],
  ...['astype', 'fillna', 'isin', 'isna', 'isnull', 'map', 'notna', 'notnull', 'repeat', 'shift'],
] as const;

/** Series members that mean the same for the labels of one level. */
const REDUCING = ['all', 'any', 'argmax', 'argmin', 'factorize', 'hasnans', 'item', 'nunique'] as const;

type Elementwise = {
  [Name in (typeof ELEMENTWISE)[number]]: (...args: Parameters<Series[Name]> | [other: Index]) => Index;
};

/** The labels of the rows, in one level or several. */
export interface Index extends IndexMethods, IndexStructure, Elementwise, Pick<Series, (typeof REDUCING)[number]> {}

addMethodGroups(IndexClass, [IndexMethods, IndexStructure]);

/** An Index of a Series' values. */
export function indexFromSeries({ _internal: internal }: Series): Index {
  return indexOf(internal.with({ index: internal.data }));
}

function seriesMember(index: Index, name: keyof Series): unknown {
  if (index.nlevels > 1) throw new NotImplementedError(`${String(name)} is not defined for MultiIndex`);
  const series = index.to_series();
  const member: unknown = series[name];
  if (typeof member !== 'function') return member;
  return (...args: unknown[]): unknown => {
    const result: unknown = member.apply(series, args);
    return isSeries(result) ? indexFromSeries(result) : result;
  };
}

onMissingMember<Index>(IndexClass, (self, name) => {
  const borrowed = [...ELEMENTWISE, ...REDUCING].find((known) => known === name);
  if (borrowed) return seriesMember(self, borrowed);
  if (/^-?\d+$/.test(name)) return self.getitem(Number(name));
  if (isProbe(name)) return undefined;
  unsupportedMember(self.nlevels > 1 ? 'ps.MultiIndex' : 'ps.Index', name);
  throw new AttributeError(`'Index' object has no attribute '${name}'`);
});
