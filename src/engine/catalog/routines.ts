/** What CREATE FUNCTION and DECLARE define. */
import type { DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import type { Path } from '../../parser/statements/clauses.js';
import type { CreateFunction } from '../../parser/statements/routines.js';
import type { Expression } from '../../plan/expression.js';

export interface SqlFunction extends Pick<CreateFunction, 'parameters' | 'body'> {
  /** As it shows in a column's name. */
  readonly name: string;
}

export interface Variable {
  readonly type: DataType;
  readonly initial: Expression;
  value: Datum;
}

/** `v`, `session.v` and `system.session.v` are one variable. */
export function variableKey(path: Path): string {
  const name = path.join('.').toLowerCase();
  return name.replace(/^(system\.)?session\./, '');
}
