import { AnalysisException } from '../core/errors.js';
import type { ColumnReference, Star } from './expression.js';
import type { Relation } from './relation.js';

const PART = /(?:`((?:[^`]|``)*)`|([^`.]+))(?:\.(?!$)|$)/y;

/** Splits `a.b` at its dots, but not inside backticks. */
export function parseColumnPath(name: string): string[] {
  if (!name.includes('.') && !name.includes('`')) return [name];
  const path: string[] = [];
  PART.lastIndex = 0;
  while (PART.lastIndex < name.length) {
    const match = PART.exec(name);
    if (!match) {
      throw new AnalysisException(
        'INVALID_ATTRIBUTE_NAME_SYNTAX',
        `The column name ${name} has a stray dot or backtick. Put backticks around a name that holds one.`,
      );
    }
    path.push(match[2] ?? match[1].replaceAll('``', '`'));
  }
  return path;
}

/** What a string means where PySpark expects a column: `v`, `t.v`, `*` or `t.*`. */
export function parseColumn(name: string, source?: Relation): ColumnReference | Star {
  if (name === '*') return { kind: 'star', path: [], source };
  if (name.endsWith('.*')) return { kind: 'star', path: parseColumnPath(name.slice(0, -2)), source };
  return { kind: 'column', path: parseColumnPath(name), source };
}
