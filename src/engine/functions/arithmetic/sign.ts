/** Unary plus and minus, and `abs`. */
import { isFloating, isIntegral } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { ArithmeticException } from '../../../core/errors.js';
import { fitsIntegral, intervalStorage, subtractLongs, wrapIntegral, type Long } from '../../../core/long.js';
import { sqlTypeName } from '../../../core/type-names.js';
import { strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { siteText, type CallSite, type FunctionDefinition } from '../definition.js';
import { negateDecimal } from './decimals.js';

/** A function of one number or interval that keeps its type. */
function signChange(change: (value: Long) => Long, text: (site: CallSite) => string): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [arg.either(arg.numeric, arg.interval)]);
    const { type } = children[0];
    if (type.kind === 'decimal') {
      const compute = (value: bigint): bigint => (change(value) === value ? value : negateDecimal(value, type));
      return strictNode({ type, sql: text(site), children, compute });
    }

    const kind = isIntegral(type) ? type.kind : intervalStorage(type);
    const wraps = !site.settings.ansi && isIntegral(type);
    const exact = (value: Long): Long => {
      const changed = change(value) || 0;
      if (wraps || fitsIntegral(changed, kind)) return wrapIntegral(changed, kind);
      throw new ArithmeticException('ARITHMETIC_OVERFLOW', `The result does not fit in ${sqlTypeName(type)}.`);
    };
    const compute = isFloating(type) ? change : exact;
    return strictNode({ type, sql: text(site), children, compute });
  };
}

function magnitudeOf(value: Long): Long {
  if (typeof value === 'number') return Math.abs(value);
  return value < 0n ? -value : value;
}

const asNegation = (site: CallSite): string => (site.name === '-' ? `(- ${site.args[0].sql})` : siteText(site));

export const negation: FunctionDefinition = (site) => {
  const { type } = site.args[0] ?? {};
  if (site.args.length !== 1 || type?.kind !== 'calendar_interval')
    return signChange((value) => -value, asNegation)(site);
  const compute = (parts: Long[]): Datum => parts.map((part) => subtractLongs(0, part));
  return strictNode({ type, sql: asNegation(site), children: site.args, compute });
};

export const identity = signChange(
  (value) => value,
  (site) => `(+ ${site.args[0].sql})`,
);

export const absolute = signChange(magnitudeOf, siteText);
