/** Spark takes the names and types of a function's result from its return annotation, where it has one. */
import { isFloating, isIntegral, type DataType } from '../../core/data-type.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { sameType, simpleString } from '../../core/type-names.js';
import type { Column } from '../../sql/column.js';
import { returnHintOf, type ReturnHint } from '../calling/return-hint.js';
import { castTo } from '../columns/conditions.js';
import { isSameKind } from '../columns/mixing.js';
import type { InternalFrame } from '../model/internal-frame.js';
import type { TypedSlot } from '../model/slots.js';
import { hasRows } from './row-facts.js';

function asType(result: InternalFrame, slot: TypedSlot, type: DataType | undefined): Column {
  const { column } = slot;
  if (!type || sameType(type, slot.type)) return column;
  const losesFractions =
    isIntegral(type) && isFloating(slot.type) && hasRows(result.filtered(column.mod(1).notEqual(0)));
  if (slot.type.kind === 'void' || (isSameKind(type, slot.type) && !losesFractions)) return castTo(column, type);
  throw new PythonTypeError(
    `The function is annotated to return ${simpleString(type)}, but gave ${simpleString(slot.type)}.`,
  );
}

function withHint(result: InternalFrame, hint: ReturnHint): InternalFrame {
  if (!('columns' in hint)) return result.mapData((_, slot) => asType(result, slot, hint.type));
  const slots = result.typed();
  if (slots.length !== hint.columns.length) {
    throw new ValueError(
      `The function is annotated to return ${hint.columns.length} columns, but gave ${slots.length}.`,
    );
  }
  const data = hint.columns.map(({ name, type }, at) => ({
    label: [name ?? `c${at}`],
    column: asType(result, slots[at], type),
  }));
  return result.with({ data, columnNames: [null] });
}

/** `result` as the annotation of `func` has it. Most methods that run a function on batches of rows lose the index then. */
export function hinted(result: InternalFrame, func: unknown, index: 'kept' | 'lost' = 'kept'): InternalFrame {
  const hint = result.flavor === 'spark' ? returnHintOf(func) : undefined;
  if (!hint) return result;
  const typed = withHint(result, hint);
  return index === 'kept' ? typed : typed.renumbered();
}
