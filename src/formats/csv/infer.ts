/** Spark's inference of a CSV column's type. */
import { BOOLEAN, DATE, DOUBLE, INTEGER, LONG, STRING, TIMESTAMP, VOID } from '../../core/data-type.js';
import { decimalType, isNumeric, MAX_DECIMAL_PRECISION, type DataType } from '../../core/data-type.js';
import { digitCount, parseDecimal } from '../../core/decimal.js';
import { sameType } from '../../core/type-names.js';
import type { Vector } from '../../core/vector.js';
import type { FormatOptions } from '../options.js';
import { patternFor } from '../temporal-text.js';
import type { Cells } from './cells.js';
import { ColumnReader } from './columns.js';
import { numberNormalizer, textParser } from './values.js';

/** The type that holds the values so far and one more. Start from `VOID`. */
export type Widen = (soFar: DataType, text: string) => DataType;

type Rung = readonly [kind: DataType['kind'], typeOf: (text: string) => DataType | undefined];

const INTEGRAL_DIGITS: Partial<Record<DataType['kind'], number>> = { integer: 10, long: 20 };

function wholeDecimalType(text: string): DataType | undefined {
  const value = parseDecimal(text);
  if (value?.scale !== 0 || digitCount(value.unscaled) > MAX_DECIMAL_PRECISION) return undefined;
  return decimalType(digitCount(value.unscaled), 0);
}

/** The types in the order that they are tried. A column never goes back up. */
function ladder(options: FormatOptions): Rung[] {
  const rung = (type: DataType, hasForm: (text: string) => boolean = () => true): Rung => {
    const parse = textParser(type, options);
    return [type.kind, (text) => (hasForm(text) && parse(text) !== undefined ? type : undefined)];
  };
  const normalize = numberNormalizer(options);
  const prefersDate = options.boolean('preferDate', true);
  const hasDatePattern = patternFor('date', options) !== undefined;
  return [
    rung(INTEGER),
    rung(LONG),
    ['decimal', (text) => wholeDecimalType(normalize(text))],
    rung(DOUBLE),
    rung(DATE, (text) => prefersDate && (hasDatePattern || /^\d{4}-\d\d-\d\d$/.test(text))),
    rung(TIMESTAMP),
    rung(BOOLEAN),
  ];
}

function commonType(soFar: DataType, found: DataType, datesAreTimestamps: boolean): DataType {
  if (soFar.kind === 'void' || sameType(soFar, found)) return found;
  if (soFar.kind === 'date' && found.kind === 'timestamp' && datesAreTimestamps) return found;
  if (!isNumeric(soFar) || !isNumeric(found)) return STRING;
  if (found.kind !== 'decimal') return found;
  const digits = soFar.kind === 'decimal' ? soFar.precision : (INTEGRAL_DIGITS[soFar.kind] ?? 0);
  return decimalType(Math.max(digits, found.precision), 0);
}

export function typeWidener(options: FormatOptions): Widen {
  const rungs = ladder(options);
  const datesAreTimestamps =
    !patternFor('timestamp', options) && (patternFor('date', options) ?? 'yyyy-MM-dd') === 'yyyy-MM-dd';
  return (soFar, text) => {
    if (text === '' || soFar.kind === 'string') return soFar;
    const first = Math.max(
      0,
      rungs.findIndex(([kind]) => kind === soFar.kind),
    );
    for (let position = first; position < rungs.length; position++) {
      const found = rungs[position][1](text);
      if (found) return commonType(soFar, found, datesAreTimestamps);
    }
    return STRING;
  };
}

/** Infers one column's type piece by piece. It parses as it goes, so that the values need not be read again. */
export class ColumnInference {
  type = VOID;
  /** The last value that changed the type. */
  decisive = '';
  private reader: ColumnReader | undefined;

  constructor(private readonly column: number) {}

  /** Reads the type so far. */
  readerUnder(options: FormatOptions): ColumnReader {
    if (this.reader?.type !== this.type || this.reader.options !== options)
      this.reader = new ColumnReader(this.type, options);
    return this.reader;
  }

  /** The piece's values in the type so far. Rows for which `isIgnored` holds have no say. */
  add(cells: Cells, options: FormatOptions, isIgnored: (row: number) => boolean): Vector {
    let widen: Widen | undefined;
    for (;;) {
      const reader = this.readerUnder(options);
      const { type } = reader;
      const vector = reader.read(cells, this.column, (text, row) => {
        if (this.type !== type) return null;
        const widened = (widen ??= typeWidener(options))(type, text);
        if (!sameType(widened, type) && !isIgnored(row)) [this.type, this.decisive] = [widened, text];
        return reader.parse(text) ?? null;
      });
      if (this.type === type) return vector;
    }
  }
}
