/** Arithmetic on dates, timestamps and intervals. */
import { DATE, isDateOrTimestamp, isIntegral, isInterval, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { NotSupportedError } from '../../core/errors.js';
import { sqlTypeName } from '../../core/type-names.js';
import { typesOf } from '../expressions/mismatch.js';
import type { Node } from '../expressions/node.js';
import { strictNode } from '../expressions/row-wise.js';
import type { Settings } from '../settings.js';
import type { Operator, OverflowMode } from './arithmetic-errors.js';
import { callText, type CallSite } from './definition.js';

/** Moves a date, timestamp or interval by an offset, keeping its type. */
export function temporalAddition(
  key: DataType,
  offset: DataType,
  operator: '+' | '-',
  _settings: Settings,
): (key: Datum, offset: Datum) => Datum {
  if (key.kind !== 'date' || !isIntegral(offset)) {
    throw new NotSupportedError(`${sqlTypeName(key)} ${operator} ${sqlTypeName(offset)}`);
  }
  const sign = operator === '+' ? 1 : -1;
  return (days, count) => ((days as number) + sign * (count as number)) | 0;
}

/** The node for an operator with a temporal operand, or `undefined` if it has none. */
export function bindTemporalArithmetic(
  site: CallSite,
  operator: Operator,
  _sql: string,
  _mode: OverflowMode,
): Node | undefined {
  const isTemporal = ({ type }: Node): boolean =>
    isDateOrTimestamp(type) || isInterval(type) || type.kind === 'calendar_interval';
  if (!site.args.some(isTemporal)) return undefined;
  if (operator !== '+' && operator !== '-') throw new NotSupportedError(`${operator} on ${typesOf(site.args)}`);
  const [left, right] = site.args;
  return strictNode({
    type: DATE,
    sql: callText(operator === '+' ? 'date_add' : 'date_sub', site.args),
    children: site.args,
    compute: temporalAddition(left.type, right.type, operator, site.settings),
  });
}
