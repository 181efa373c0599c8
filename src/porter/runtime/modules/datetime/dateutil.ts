/** `dateutil.relativedelta`, for moving a date by months and years. */
import { addMonths, MICROS_PER_DAY } from '../../../../core/datetime/calendar.js';
import { NotSupportedError } from '../../../../core/errors.js';
import { multiplyLongs } from '../../../../core/long.js';
import { keywords } from '../../../../core/signature.js';
import { CalendarDate, Duration } from '../../../../core/temporal-values.js';
import { readsKeywords, splitArguments } from '../../calling.js';
import { NotImplemented, refuseOtherMembers, type Dynamic } from '../../dynamic.js';
import { add, neg } from '../../protocols/operators.js';
import { dateOf, datetime, time, timedelta } from './values.js';

class RelativeDelta {
  readonly #months: number;
  readonly #rest: Duration;

  constructor(months: number, rest: Duration) {
    this.#months = months;
    this.#rest = rest;
  }

  __neg__(): RelativeDelta {
    return new RelativeDelta(-this.#months, neg(this.#rest));
  }

  __radd__(moment: unknown): unknown {
    if (!(moment instanceof Date)) return NotImplemented;
    const days = dateOf(moment).epochDays;
    const moved = add(moment, new Duration(multiplyLongs(addMonths(days, this.#months) - days, MICROS_PER_DAY)));
    const gainsTime = moment instanceof CalendarDate && Number(this.#rest.micros) % MICROS_PER_DAY !== 0;
    return add(gainsTime ? datetime.combine(moved, time()) : moved, this.#rest);
  }

  __rsub__(moment: unknown): unknown {
    return this.__neg__().__radd__(moment);
  }
}

refuseOtherMembers(RelativeDelta, 'relativedelta');

function relativedelta(...args: unknown[]): Dynamic {
  const [dates, { years = 0, months = 0, ...rest }] = splitArguments(args);
  if (dates.length > 0 || Object.keys(rest).some((unit) => !unit.endsWith('s'))) {
    throw new NotSupportedError('A relativedelta between dates, or one that sets a field');
  }
  return new RelativeDelta(years * 12 + months, timedelta(keywords(rest)));
}

export const dateutil = { relativedelta: { relativedelta: readsKeywords(relativedelta) } };
