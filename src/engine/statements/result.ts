/** The small tables that statements give. */
import { STRING, type Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Relation } from '../../plan/relation.js';

/** A name alone is a column of text without nulls. */
export function result(heading: readonly (string | Field)[], rows: readonly (readonly Datum[])[]): Relation {
  const fields = heading.map((name) => (typeof name === 'string' ? { name, type: STRING, nullable: false } : name));
  const columns = fields.map(({ type }, position) => {
    const values = rows.map((row) => row[position]);
    return vectorOf(type, values);
  });
  return { kind: 'local', table: { fields, columns, length: rows.length }, fromStatement: true };
}

export function nullableText(name: string): Field {
  return { name, type: STRING, nullable: true };
}

export function listing(name: string, values: readonly string[]): Relation {
  const rows = values.map((value) => [value]);
  return result([name], rows);
}
