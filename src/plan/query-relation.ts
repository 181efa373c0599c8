/** The relations that only SQL text makes. A cluster gets the text instead, so it never sees these. */
export type QueryRelation = OneRow;

/** The input of a SELECT without FROM. */
export interface OneRow {
  readonly kind: 'one_row';
}
