import { ExpressionHolder, type Operand } from './arguments.js';
import type { Column } from '../column.js';

/** Python's operators on a Column, as methods under the names of Spark's Java API. */
export abstract class ColumnOperators extends ExpressionHolder {
  /** @internal Applies a function to this column and the others. */
  abstract _call(name: string, ...others: Operand[]): Column;

  /** `+` */
  plus(other: Operand): Column {
    return this._call('+', other);
  }

  /** `-` */
  minus(other: Operand): Column {
    return this._call('-', other);
  }

  /** `*` */
  multiply(other: Operand): Column {
    return this._call('*', other);
  }

  /** `/`, which never truncates. */
  divide(other: Operand): Column {
    return this._call('/', other);
  }

  /** `%`; the result takes the sign of this column. */
  mod(other: Operand): Column {
    return this._call('%', other);
  }

  /** `**` */
  pow(other: Operand): Column {
    return this._call('power', other);
  }

  /** Unary `-` */
  negate(): Column {
    return this._call('negative');
  }

  /** `==` */
  equalTo(other: Operand): Column {
    return this._call('==', other);
  }

  /** `!=` */
  notEqual(other: Operand): Column {
    return this.equalTo(other).not();
  }

  /** Equality under which null equals null. */
  eqNullSafe(other: Operand): Column {
    return this._call('<=>', other);
  }

  /** `>` */
  gt(other: Operand): Column {
    return this._call('>', other);
  }

  /** `>=` */
  geq(other: Operand): Column {
    return this._call('>=', other);
  }

  /** `<` */
  lt(other: Operand): Column {
    return this._call('<', other);
  }

  /** `<=` */
  leq(other: Operand): Column {
    return this._call('<=', other);
  }

  /** `&` */
  and(other: Operand): Column {
    return this._call('and', other);
  }

  /** `|` */
  or(other: Operand): Column {
    return this._call('or', other);
  }

  /** `~` */
  not(): Column {
    return this._call('not');
  }

  bitwiseAND(other: Operand): Column {
    return this._call('&', other);
  }

  bitwiseOR(other: Operand): Column {
    return this._call('|', other);
  }

  bitwiseXOR(other: Operand): Column {
    return this._call('^', other);
  }
}
