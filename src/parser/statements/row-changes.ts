/** INSERT and TRUNCATE, and the changes that Spark's tables of files refuse. */
import type { Relation } from '../../plan/relation.js';
import { nameList, qualifiedName } from '../names.js';
import { commonTables, query } from '../queries.js';
import type { SqlText } from '../sql-text.js';
import { optionalPartition, refuseClauses, type PartitionSpec, type Path } from './clauses.js';

export type RowChange = Insert | Truncate | RefusedChange;

export interface Insert {
  readonly kind: 'insert';
  readonly path: Path;
  readonly overwrite: boolean;
  /** A column without a value takes its values from the query. */
  readonly partition?: PartitionSpec;
  readonly columnNames?: readonly string[];
  readonly byName?: boolean;
  readonly query: Relation;
}

export interface Truncate {
  readonly kind: 'truncate';
  readonly path: Path;
  readonly partition?: PartitionSpec;
}

/** What needs a table format such as Delta or Iceberg. */
export interface RefusedChange {
  readonly kind: 'refused_change';
  readonly path: Path;
  readonly operation: string;
}

const REFUSED = ['UPDATE', 'DELETE FROM', 'MERGE INTO', 'REPLACE TABLE', 'CREATE OR REPLACE TABLE'];

export function rowChange(text: SqlText): RowChange | undefined {
  if (text.accept('TRUNCATE', 'TABLE')) {
    return { kind: 'truncate', path: qualifiedName(text), partition: optionalPartition(text) };
  }
  const operation = REFUSED.find((words) => text.accept(...words.split(' ')));
  if (operation) return refusedChange(qualifiedName(text), operation, text);
  if (text.sees('WITH') && isFollowedByInsert(text)) commonTables(text);
  return text.accept('INSERT') ? insert(text) : undefined;
}

/** The rest of the statement cannot matter, so it is skipped. */
export function refusedChange(path: Path, operation: string, text: SqlText): RefusedChange {
  while (text.peek().kind !== 'end') text.next();
  return { kind: 'refused_change', path, operation };
}

function isFollowedByInsert(text: SqlText): boolean {
  for (let ahead = 0; text.peek(ahead).kind !== 'end'; ahead++) {
    const endsDefinition = text.keyword(ahead) === ')' && text.keyword(ahead + 1) === 'INSERT';
    if (endsDefinition && ['INTO', 'OVERWRITE'].includes(text.keyword(ahead + 2))) return true;
  }
  return false;
}

function insert(text: SqlText): Insert {
  const overwrite = text.accept('OVERWRITE');
  if (!overwrite) text.expect('INTO');
  refuseClauses(text, 'INSERT', 'DIRECTORY', 'LOCAL');
  text.accept('TABLE');
  const [path, partition] = [qualifiedName(text), optionalPartition(text)];
  refuseClauses(text, 'INSERT', 'REPLACE', 'IF');
  const hasNames = text.sees('(') && [',', ')'].includes(text.keyword(2));
  const columns = hasNames ? { columnNames: nameList(text) } : { byName: text.accept('BY', 'NAME') };
  return { kind: 'insert', path, overwrite, partition, ...columns, query: query(text) };
}
