/** Which types can share a column of a pandas object. */
import { isDateOrTimestamp, isNumeric, isTimestamp, type DataType } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import { simpleString } from '../../core/type-names.js';
import type { Column } from '../../sql/column.js';
import type { InternalFrame } from '../model/internal-frame.js';

export function isSameKind(left: DataType, right: DataType): boolean {
  if (isNumeric(left)) return isNumeric(right);
  return isDateOrTimestamp(left) ? isDateOrTimestamp(right) : left.kind === right.kind;
}

/** Where values meet in one column, pandas keeps each as it is. Spark would convert the text `'1'` to a number. */
export function refuseMixing(internal: InternalFrame, own: Column, other: Column): void {
  if (internal.flavor === 'spark') return;
  const types = internal.typed([own, other].map((column) => ({ label: null, column }))).map(({ type }) => type);
  // Both read text as a time where times are.
  if (!isTimestamp(types[0]) || types[1].kind !== 'string') refuseMixedTypes(types);
}

export function refuseMixedTypes(types: readonly DataType[]): void {
  const [first, ...rest] = types.filter((type) => type.kind !== 'void');
  const other = rest.find((type) => !isSameKind(first, type));
  if (other)
    throw new NotSupportedError(`Putting ${simpleString(first)} and ${simpleString(other)} values in one column`);
}
