/** Unresolved relations. A node is never changed, so engines may cache by its identity. */
import type { Field } from '../core/data-type.js';
import type { Long } from '../core/long.js';
import type { Table } from '../core/table.js';
import type { Alias, Expression, Literal, SortOrder } from './expression.js';
import type { QueryRelation } from './query-relation.js';
import type { VerbRelation } from './verb-relation.js';

export type Relation =
  | LocalData
  | Range
  | ReadFiles
  | NamedTable
  | SqlQuery
  | Project
  | WithColumns
  | Filter
  | Aggregate
  | Sort
  | Limit
  | Offset
  | Tail
  | Join
  | SetOperation
  | Deduplicate
  | TableAlias
  | ToDF
  | Repartition
  | VerbRelation
  | QueryRelation;

export interface UnaryRelation {
  readonly input: Relation;
}

export interface LocalData {
  readonly kind: 'local';
  readonly table: Table;
  /** The result of a statement such as SHOW TABLES, and not rows that the user gave. */
  readonly fromStatement?: boolean;
  /** Spark knows the size of rows that come from pandas, and so may broadcast them in a join. */
  readonly fromPandas?: boolean;
}

export interface Range {
  readonly kind: 'range';
  readonly start: Long;
  readonly end: Long;
  readonly step: Long;
  readonly partitions?: number;
}

export interface ReadFiles {
  readonly kind: 'read';
  readonly format: string;
  readonly paths: readonly string[];
  /** Keys are in lower case. */
  readonly options: Readonly<Record<string, string>>;
  readonly schema?: readonly Field[];
  /** Text to read in place of files, as when the reader is given an RDD of strings. */
  readonly lines?: readonly string[];
}

export interface NamedTable {
  readonly kind: 'table';
  readonly path: readonly string[];
}

/** `spark.sql(text)`. Each engine parses it itself. */
export interface SqlQuery {
  readonly kind: 'sql';
  readonly text: string;
  readonly namedArgs?: Readonly<Record<string, Expression>>;
  readonly positionalArgs?: readonly Expression[];
  /** Frames that the text refers to by these names, as if they were views. */
  readonly views?: Readonly<Record<string, Relation>>;
}

export interface Project extends UnaryRelation {
  readonly kind: 'project';
  readonly columns: readonly Expression[];
}

export interface WithColumns extends UnaryRelation {
  readonly kind: 'with_columns';
  readonly columns: readonly Alias[];
}

export interface Filter extends UnaryRelation {
  readonly kind: 'filter';
  readonly condition: Expression;
}

export interface Aggregate extends UnaryRelation {
  readonly kind: 'aggregate';
  readonly keys: readonly Expression[];
  /** The output after the keys. */
  readonly aggregates: readonly Expression[];
  readonly groupingSets?: 'rollup' | 'cube' | readonly (readonly Expression[])[];
  readonly pivot?: { readonly column: Expression; readonly values?: readonly Literal[] };
}

export interface Sort extends UnaryRelation {
  readonly kind: 'sort';
  readonly order: readonly SortOrder[];
  readonly withinPartitions?: boolean;
}

export interface Limit extends UnaryRelation {
  readonly kind: 'limit';
  readonly count: number;
}

export interface Offset extends UnaryRelation {
  readonly kind: 'offset';
  readonly count: number;
}

export interface Tail extends UnaryRelation {
  readonly kind: 'tail';
  readonly count: number;
}

export type JoinType = 'inner' | 'cross' | 'left' | 'right' | 'full' | 'semi' | 'anti';

export interface Join {
  readonly kind: 'join';
  readonly left: Relation;
  readonly right: Relation;
  readonly how: JoinType;
  readonly condition?: Expression;
  /** `natural` joins on every name that both sides have. */
  readonly using?: readonly string[] | 'natural';
}

export interface SetOperation {
  readonly kind: 'set_operation';
  readonly operation: 'union' | 'intersect' | 'except';
  readonly left: Relation;
  readonly right: Relation;
  readonly all: boolean;
  readonly byName?: boolean;
  readonly allowMissingColumns?: boolean;
}

export interface Deduplicate extends UnaryRelation {
  readonly kind: 'deduplicate';
  /** Every column if left out. */
  readonly columns?: readonly string[];
}

export interface TableAlias extends UnaryRelation {
  readonly kind: 'alias';
  readonly name: string;
}

export interface ToDF extends UnaryRelation {
  readonly kind: 'to_df';
  readonly names: readonly string[];
}

/** `repartition`, `repartitionByRange` (when `by` holds sort orders) and, without `shuffle`, `coalesce`. */
export interface Repartition extends UnaryRelation {
  readonly kind: 'repartition';
  readonly shuffle: boolean;
  readonly partitions?: number;
  readonly by?: readonly Expression[];
}

const COLUMN_STEPS = ['project', 'with_columns', 'drop', 'rename', 'to_df', 'alias'] as const;

/** Whether this is one of the steps that choose, compute or name columns. */
export function changesOnlyColumns(step: Relation): step is Extract<Relation, { kind: (typeof COLUMN_STEPS)[number] }> {
  return COLUMN_STEPS.some((kind) => kind === step.kind);
}
