import * as is from '../../core/checkers.js';
import { AnalysisException, IndexError } from '../../core/errors.js';
import { optional, signature, type Call } from '../../core/signature.js';
import { call } from '../../plan/expression.js';
import { changesOnlyColumns, type Join, type JoinType, type Relation, type SetOperation } from '../../plan/relation.js';
import { column } from '../column/arguments.js';
import { DataFrameBase, otherFrame } from './base.js';
import type { DataFrame } from './dataframe.js';
import { planFingerprint } from './plan-fingerprint.js';

const JOIN = signature(
  'join',
  otherFrame,
  optional('on', is.either(is.oneOrMany(is.string), is.oneOrMany(column))),
  optional('how', is.string, 'inner'),
);
const CROSS_JOIN = signature('crossJoin', otherFrame);
const LATERAL_JOIN = signature('lateralJoin', otherFrame, optional('on', column), optional('how', is.string, 'inner'));
const ZIP = signature('zip', otherFrame);
const UNION = signature('union', otherFrame);
const UNION_BY_NAME = signature('unionByName', otherFrame, optional('allowMissingColumns', is.boolean, false));
const INTERSECT = signature('intersect', otherFrame);
const SUBTRACT = signature('subtract', otherFrame);

const JOIN_TYPES: Readonly<Record<JoinType, readonly string[]>> = {
  inner: ['inner'],
  cross: ['cross'],
  full: ['outer', 'full', 'fullouter'],
  left: ['left', 'leftouter'],
  right: ['right', 'rightouter'],
  semi: ['semi', 'leftsemi'],
  anti: ['anti', 'leftanti'],
};

function joinType(how: string, allowed = Object.keys(JOIN_TYPES) as JoinType[]): JoinType {
  const spelling = how.toLowerCase().replaceAll('_', '');
  const type = allowed.find((key) => JOIN_TYPES[key].includes(spelling));
  if (type) return type;
  const choices = allowed.flatMap((key) => JOIN_TYPES[key]).join(', ');
  throw new AnalysisException('UNSUPPORTED_JOIN_TYPE', `'${how}' is no kind of join here. Use one of ${choices}.`);
}

function joinCriteria(on: ReturnType<typeof JOIN.bind>['on']): Pick<Join, 'using' | 'condition'> {
  if (!on) return {};
  if (on.length === 0) throw new IndexError("join(): 'on' is an empty list.");
  if (on.every((item) => typeof item === 'string')) return { using: on };
  return { condition: on.reduce((all, condition) => call('and', all, condition)) };
}

const ROW_NUMBER = '__zip_row__';

/** The plan beneath the steps that only change columns. */
function rowSource(plan: Relation): Relation {
  while (changesOnlyColumns(plan)) plan = plan.input;
  return plan;
}

function combine(left: DataFrameBase, right: DataFrame, how: Omit<SetOperation, 'kind' | 'left' | 'right'>): DataFrame {
  return left._derive({ kind: 'set_operation', left: left._plan, right: right._plan, ...how });
}

/** Joins and set operations. */
export abstract class Combining extends DataFrameBase {
  /**
   * Pairs rows by shared column names or by a condition. `how` is `inner`, `cross`, `left`, `right`, `full`, `semi` or
   * `anti`, or another of Spark's spellings. As in Spark, the order of the rows is not promised.
   */
  join(...args: Call<typeof JOIN>): DataFrame {
    const { other, on, how } = JOIN.bind(args);
    return this._derive({
      kind: 'join',
      left: this._plan,
      right: other._plan,
      how: joinType(how),
      ...joinCriteria(on),
    });
  }

  /** Every row with every row of the other frame. */
  crossJoin(...args: Call<typeof CROSS_JOIN>): DataFrame {
    return this.join(CROSS_JOIN.bind(args).other, null, 'cross');
  }

  /** Joins each row to the rows of `other`, which may use this frame's columns through `outer()`. */
  lateralJoin(...args: Call<typeof LATERAL_JOIN>): DataFrame {
    const { other, on, how } = LATERAL_JOIN.bind(args);
    const keepsUnmatched = joinType(how, ['inner', 'cross', 'left']) === 'left';
    return this._derive({ kind: 'lateral_join', input: this._plan, right: other._plan, keepsUnmatched, condition: on });
  }

  /** Puts the other frame's columns beside this one's. Both must be selections of the same rows. */
  zip(...args: Call<typeof ZIP>): DataFrame {
    const { other } = ZIP.bind(args);
    if (planFingerprint(rowSource(this._plan)) !== planFingerprint(rowSource(other._plan))) {
      throw new AnalysisException('ZIP_PLANS_NOT_MERGEABLE', 'zip() needs two selections of the same rows.');
    }
    return this._self.zipWithIndex(ROW_NUMBER).join(other.zipWithIndex(ROW_NUMBER), ROW_NUMBER).drop(ROW_NUMBER);
  }

  /** The rows of both frames, duplicates included. Columns are matched by position. */
  union(...args: Call<typeof UNION>): DataFrame {
    return combine(this, UNION.bind(args).other, { operation: 'union', all: true });
  }

  /** The same as `union`. */
  unionAll(...args: Call<typeof UNION>): DataFrame {
    return this.union(...args);
  }

  /** `union` with columns matched by name. With `allowMissingColumns`, one that a side lacks is null there. */
  unionByName(...args: Call<typeof UNION_BY_NAME>): DataFrame {
    const { other, allowMissingColumns } = UNION_BY_NAME.bind(args);
    return combine(this, other, { operation: 'union', all: true, byName: true, allowMissingColumns });
  }

  /** The distinct rows that both frames have. */
  intersect(...args: Call<typeof INTERSECT>): DataFrame {
    return combine(this, INTERSECT.bind(args).other, { operation: 'intersect', all: false });
  }

  /** The rows that both frames have, as often as both have them. */
  intersectAll(...args: Call<typeof INTERSECT>): DataFrame {
    return combine(this, INTERSECT.bind(args).other, { operation: 'intersect', all: true });
  }

  /** The distinct rows that the other frame lacks. */
  subtract(...args: Call<typeof SUBTRACT>): DataFrame {
    return combine(this, SUBTRACT.bind(args).other, { operation: 'except', all: false });
  }

  /** Takes away one copy of a row for each that the other frame has. */
  exceptAll(...args: Call<typeof SUBTRACT>): DataFrame {
    return combine(this, SUBTRACT.bind(args).other, { operation: 'except', all: true });
  }
}
