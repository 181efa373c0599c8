/** A Python function's return annotation, which ported code keeps as text in `__annotations__`. */
import type { DataType } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import { findType } from '../columns/conversion.js';

interface HintedColumn {
  readonly name?: string;
  /** Undefined for a type that is not a plain dtype, such as a list. */
  readonly type?: DataType;
}

/** `columns` is for a frame. A value or a Series has one `type`. */
export type ReturnHint = { readonly columns: readonly HintedColumn[] } | Pick<HintedColumn, 'type'>;

const SUBSCRIPTED = /^(?:\w+\.)*(Series|DataFrame)(?:\[(.*)\])?$/s;
/** `float`, `'a': float` or `('a', float)`, up to the next. */
const COLUMN = /\s*(?:(['"])(.*?)\1\s*:\s*([\w.]+)|\(\s*(['"])(.*?)\4\s*,\s*([\w.]+)\s*\)|([\w.]+))\s*(?:,\s*|$)/gy;

function typeNamed(text: string): DataType | undefined {
  return findType(text.trim().replace(/^(?:\w+\.)+/, ''));
}

function columnsIn(text: string): HintedColumn[] {
  const matches = [...text.matchAll(COLUMN)];
  if (matches.map(([whole]) => whole).join('') !== text)
    throw new NotSupportedError(`The return type DataFrame[${text}]`);
  return matches.map((match) => ({ name: match[2] ?? match[5], type: typeNamed(match[3] ?? match[6] ?? match[7]) }));
}

export function returnHintOf(func: unknown): ReturnHint | undefined {
  const text = (func as { __annotations__?: { return?: unknown } }).__annotations__?.return;
  if (typeof text !== 'string') return undefined;
  const unquoted = text.trim().replace(/^(['"])(.*)\1$/s, '$2');
  const [, container, inside] = SUBSCRIPTED.exec(unquoted) ?? [];
  if (!container) return { type: typeNamed(unquoted) };
  if (inside === undefined) return undefined;
  return container === 'Series' ? { type: typeNamed(inside) } : { columns: columnsIn(inside) };
}
