import { NotImplemented } from '../dynamic.js';

/** Applies a comparison to two values that JavaScript orders rightly. */
export function holds<Ordered extends number | bigint | string>(
  symbol: string,
  left: Ordered,
  right: Ordered,
): boolean {
  if (symbol === '==' || symbol === '!=') return (left <= right && left >= right) === (symbol === '==');
  if (symbol === '<') return left < right;
  if (symbol === '>') return left > right;
  return symbol === '<=' ? left <= right : left >= right;
}

/** The six comparison methods, for a type whose values map to something that JavaScript orders. */
export function comparisonMethods<Self>(
  keys: (self: Self, other: unknown) => readonly [number | bigint, number | bigint] | undefined,
): Record<string, (self: Self, other: unknown) => unknown> {
  const symbols = { eq: '==', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' };
  const method = (symbol: string) => (self: Self, other: unknown) => {
    const pair = keys(self, other);
    return pair ? holds(symbol, pair[0], pair[1]) : NotImplemented;
  };
  return Object.fromEntries(Object.entries(symbols).map(([name, symbol]) => [`__${name}__`, method(symbol)]));
}
