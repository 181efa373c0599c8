/** The relations behind DataFrame verbs that SQL has no single clause for. */
import type { Field } from '../core/data-type.js';
import type { Long } from '../core/long.js';
import type { Expression, Literal } from './expression.js';
import type { UnaryRelation } from './relation.js';

export type VerbRelation =
  | Drop
  | Rename
  | ToSchema
  | Hint
  | Sample
  | SampleBy
  | Unpivot
  | FillNulls
  | DropNulls
  | Replace
  | Describe
  | Summary
  | Crosstab
  | FrequentItems;

export interface Drop extends UnaryRelation {
  readonly kind: 'drop';
  readonly names: readonly string[];
  readonly columns: readonly Expression[];
}

export interface Rename extends UnaryRelation {
  readonly kind: 'rename';
  readonly renames: readonly (readonly [from: string, to: string])[];
}

export interface ToSchema extends UnaryRelation {
  readonly kind: 'to_schema';
  readonly schema: readonly Field[];
}

export interface Hint extends UnaryRelation {
  readonly kind: 'hint';
  readonly name: string;
  readonly parameters: readonly Expression[];
}

/** Keeps the rows whose random draw lies between the bounds; `randomSplit` uses several such slices. */
export interface Sample extends UnaryRelation {
  readonly kind: 'sample';
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly withReplacement: boolean;
  readonly seed: Long;
  /** Sorts the rows first, so that the slices of a split never overlap. */
  readonly deterministicOrder?: boolean;
}

export interface SampleBy extends UnaryRelation {
  readonly kind: 'sample_by';
  readonly column: Expression;
  readonly fractions: readonly (readonly [stratum: Literal, fraction: number])[];
  readonly seed: Long;
}

export interface Unpivot extends UnaryRelation {
  readonly kind: 'unpivot';
  readonly ids: readonly Expression[];
  readonly values?: readonly Expression[];
  readonly variableName: string;
  readonly valueName: string;
}

/** One value for all of `columns` (every column if empty), or one value for each. */
export interface FillNulls extends UnaryRelation {
  readonly kind: 'fill_nulls';
  readonly columns: readonly string[];
  readonly values: readonly Literal[];
  /** Each value is cast to its column's type. Otherwise columns of another type are left alone. */
  readonly perColumn?: boolean;
}

export interface DropNulls extends UnaryRelation {
  readonly kind: 'drop_nulls';
  readonly columns: readonly string[];
  /** All of the columns if left out. */
  readonly minNonNulls?: number;
}

export interface Replace extends UnaryRelation {
  readonly kind: 'replace';
  readonly columns: readonly string[];
  readonly replacements: readonly (readonly [from: Literal, to: Literal])[];
}

export interface Describe extends UnaryRelation {
  readonly kind: 'describe';
  readonly columns: readonly string[];
}

export interface Summary extends UnaryRelation {
  readonly kind: 'summary';
  readonly statistics: readonly string[];
}

export interface Crosstab extends UnaryRelation {
  readonly kind: 'crosstab';
  readonly rows: string;
  readonly columns: string;
}

export interface FrequentItems extends UnaryRelation {
  readonly kind: 'frequent_items';
  readonly columns: readonly string[];
  readonly support: number;
}
