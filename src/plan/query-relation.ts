/** The relations that only SQL text makes. A cluster gets the text instead, so it never sees these. */
import type { Alias, Call, Expression, SortOrder } from './expression.js';
import type { Relation, UnaryRelation } from './relation.js';

export type QueryRelation =
  | OneRow
  | Select
  | OrderBy
  | RowLimit
  | FromItem
  | InlineTable
  | TableFunction
  | LateralView
  | LateralJoin
  | PivotClause
  | UnpivotClause
  | Pipe
  | With
  | Recursive
  | PreviousRound;

/** The input of a SELECT without FROM. */
export interface OneRow {
  readonly kind: 'one_row';
}

export interface Select extends UnaryRelation {
  readonly kind: 'select';
  readonly columns: readonly Expression[];
  readonly where?: Expression;
  readonly groupBy?: GroupBy | 'all';
  readonly having?: Expression;
  readonly qualify?: Expression;
}

/** A key may be a position in the select list, or one of its aliases. */
export interface GroupBy {
  readonly keys: readonly Expression[];
  /** For ROLLUP, CUBE and GROUPING SETS: the positions in `keys` of each set. */
  readonly sets?: readonly (readonly number[])[];
}

/** A sort whose keys may be column positions, or the one word ALL. */
export interface OrderBy extends UnaryRelation {
  readonly kind: 'order_by';
  readonly order: readonly SortOrder[];
}

export interface RowLimit extends UnaryRelation {
  readonly kind: 'row_limit';
  readonly clause: 'limit' | 'offset';
  readonly count: Expression;
}

/** A table or a subquery in FROM. Its columns are new ones, so one table can stand there twice. */
export interface FromItem extends UnaryRelation {
  readonly kind: 'from_item';
  readonly alias?: string;
  readonly columnNames?: readonly string[];
}

export interface InlineTable {
  readonly kind: 'values';
  readonly rows: readonly (readonly Expression[])[];
}

/** `range(...)`, or a generator in FROM. */
export interface TableFunction {
  readonly kind: 'table_function';
  readonly call: Call;
}

export interface LateralView extends UnaryRelation {
  readonly kind: 'lateral_view';
  readonly generator: Expression;
  readonly outer: boolean;
  readonly alias?: string;
}

/** `right` may use the columns of `input`, and is run for each of its rows. */
export interface LateralJoin extends UnaryRelation {
  readonly kind: 'lateral_join';
  readonly right: Relation;
  readonly keepsUnmatched: boolean;
  readonly condition?: Expression;
}

export interface PivotClause extends UnaryRelation {
  readonly kind: 'pivot_clause';
  readonly aggregates: readonly Expression[];
  readonly column: Expression;
  readonly values: readonly Expression[];
}

export interface UnpivotClause extends UnaryRelation {
  readonly kind: 'unpivot_clause';
  readonly valueNames: readonly string[];
  readonly variableName: string;
  /** Each makes one row of each input row, with a column for each of `valueNames`. */
  readonly groups: readonly { readonly columns: readonly Expression[]; readonly label?: string }[];
  readonly includesNulls: boolean;
}

/** What the pipe syntax needs beyond the clauses of SELECT. Only the columns of its input pass a `boundary`. */
export type Pipe = UnaryRelation & { readonly kind: 'pipe' } & (
    | { readonly step: 'boundary' }
    | { readonly step: 'set'; readonly column: Alias }
    | { readonly step: 'aggregate'; readonly keys: readonly Expression[]; readonly aggregates: readonly Expression[] }
  );

/** The parser has put each definition wherever `input` names it; they are listed so that all are checked. */
export interface With extends UnaryRelation {
  readonly kind: 'with';
  readonly definitions: readonly Relation[];
}

/** WITH RECURSIVE: the rows of `anchor`, then of `step` again and again until it gives none. */
export interface Recursive {
  readonly kind: 'recursive';
  readonly anchor: Relation;
  readonly step: Relation;
  /** The node by which `step` reads the rows of the round before. */
  readonly previous: PreviousRound;
  readonly maxRounds?: number;
}

export interface PreviousRound {
  readonly kind: 'previous_round';
}
