import { isDateOrTimestamp, isNumeric, type DataType } from '../../../core/data-type.js';
import type { TimeZone } from '../../../core/datetime/time-zone.js';
import { datumFormatter } from '../../../core/datum-text.js';
import type { Datum } from '../../../core/datum.js';
import {
  ArithmeticException,
  DateTimeException,
  NumberFormatException,
  SparkRuntimeException,
  type PySparkException,
} from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { Settings } from '../../expressions/settings.js';

/** On a bad value `ansi` throws, `try` gives null, and `legacy` gives null or wraps around. */
export type CastMode = 'ansi' | 'try' | 'legacy';

/** `isLenient` is for the `try_` form of a function. */
export function modeUnder({ ansi }: Settings, isLenient = false): CastMode {
  if (isLenient) return 'try';
  return ansi ? 'ansi' : 'legacy';
}

function malformedErrorFor(type: DataType): typeof PySparkException {
  if (isNumeric(type)) return NumberFormatException;
  return isDateOrTimestamp(type) ? DateTimeException : SparkRuntimeException;
}

/** One cast, and the ways in which it can fail. Each gives null where the mode does not throw. */
export class Conversion {
  constructor(
    readonly from: DataType,
    readonly to: DataType,
    readonly mode: CastMode,
    readonly zone: TimeZone,
  ) {}

  between(from: DataType, to: DataType): Conversion {
    return new Conversion(from, to, this.mode, this.zone);
  }

  malformed(value: Datum): null {
    if (this.mode !== 'ansi') return null;
    const ErrorClass = malformedErrorFor(this.to);
    throw new ErrorClass('CAST_INVALID_INPUT', this.describe(value, 'is not a valid'));
  }

  overflow(value: Datum, condition?: string): null {
    if (this.mode !== 'ansi') return null;
    const usual = this.to.kind === 'decimal' ? 'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION' : 'CAST_OVERFLOW';
    throw new ArithmeticException(condition ?? usual, this.describe(value, 'does not fit in'));
  }

  private describe(value: Datum, problem: string): string {
    const text = datumFormatter(this.from, this.zone, 'cast')(value);
    return `The ${sqlTypeName(this.from)} '${text}' ${problem} ${sqlTypeName(this.to)}. try_cast gives NULL instead.`;
  }
}
