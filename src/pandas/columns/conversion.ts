/** `astype`: the names of dtypes, and how a column becomes each. */
import * as types from '../../core/data-type.js';
import type { DataType } from '../../core/data-type.js';
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { Flavor, InternalFrame } from '../model/internal-frame.js';
import type { TypedSlot } from '../model/slots.js';
import { hasRows } from '../operations/row-facts.js';
import { get_option } from '../options/ps-options.js';
import { anyOf, castTo, isAbsent, type Typed } from './conditions.js';

const SPELLINGS: readonly (readonly [names: string, type: DataType])[] = [
  ['int int64 long i8 BigInt', types.LONG],
  ['int32 i4', types.INTEGER],
  ['int16 short i2', types.SHORT],
  ['int8 byte i1', types.BYTE],
  ['float float64 double f8 Number', types.DOUBLE],
  ['float32 f4', types.FLOAT],
  ['bool bool_ Boolean', types.BOOLEAN],
  ['str str_ String', types.STRING],
  ['datetime64[ns] datetime64[us] datetime64 datetime Timestamp', types.TIMESTAMP],
  ['timedelta64[ns] timedelta Duration', types.DAY_TIME_INTERVAL],
  ['date CalendarDate', types.DATE],
];

export function findType(dtype: string): DataType | undefined {
  return SPELLINGS.find(([names]) => names.split(' ').includes(dtype))?.[1];
}

function typeNamed(dtype: string): DataType {
  const type = findType(dtype);
  if (type) return type;
  if (/^(category|object|string|boolean|[uU]?[iI]nt\d+|Float\d+)$/.test(dtype))
    throw new NotSupportedError(`The dtype '${dtype}'`);
  throw new PythonTypeError(`data type '${dtype}' not understood`);
}

function missingText(type: DataType): string {
  if (types.isFloating(type)) return 'nan';
  if (types.isNumeric(type)) return 'NaN';
  return types.isDateOrTimestamp(type) ? 'NaT' : 'None';
}

function asText({ column, type }: Typed): Column {
  if (type.kind === 'boolean') return F.when(column, 'True').when(column.not(), 'False').otherwise('None');
  return F.coalesce(column.cast('string'), F.lit(missingText(type)));
}

/** Python's truth of each value. NaN is true and None is false. */
function asBoolean({ column, type }: Typed): Column {
  if (types.isTimestamp(type)) throw new PythonTypeError('cannot astype a datetimes to [bool]');
  if (type.kind === 'date') return column.isNotNull();
  const truth = type.kind === 'string' ? column.notEqual('') : column.cast('boolean');
  return F.coalesce(truth, F.lit(types.isFloating(type) || type.kind === 'decimal'));
}

/** What `all` and `any` ask of each value. Null where it is missing. */
export function truthOf(slot: Typed, flavor: Flavor): Column {
  return flavor === 'spark' ? slot.column.cast('boolean') : F.when(slot.column.isNotNull(), asBoolean(slot));
}

function converted(slot: Typed, to: DataType, flavor: Flavor): Column {
  if (to.kind === 'string') return asText(slot);
  if (to.kind === 'boolean') return asBoolean(slot);
  if (flavor === 'pandas' && types.isTimestamp(slot.type) && types.isNumeric(to)) {
    throw new NotSupportedError('Converting the timestamps of a pandas object to numbers');
  }
  return castTo(slot.column, to);
}

/** Converts each column for which `dtypeFor` names a dtype. */
export function withDtypes(internal: InternalFrame, dtypeFor: (slot: TypedSlot) => string | undefined): InternalFrame {
  const targetOf = (slot: TypedSlot): DataType | undefined => {
    const dtype = dtypeFor(slot);
    return dtype === undefined || (dtype === 'object' && slot.type.kind === 'string') ? undefined : typeNamed(dtype);
  };
  const narrowed = internal.typed().filter((slot) => {
    const isFractional = types.isFloating(slot.type) || slot.type.kind === 'decimal' || slot.type.kind === 'boolean';
    return isFractional && types.isIntegral(targetOf(slot) ?? types.VOID);
  });
  const isChecked = narrowed.length > 0 && get_option('compute.eager_check');
  if (isChecked && hasRows(internal.filtered(anyOf(narrowed.map(isAbsent))))) {
    throw new ValueError('Cannot convert fractions with missing values to integer');
  }
  return internal.mapData((column, slot) => {
    const target = targetOf(slot);
    return target ? converted(slot, target, internal.flavor) : column;
  });
}
