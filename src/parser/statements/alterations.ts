/** ALTER, and the other statements that change what is known of a table. */
import { NotSupportedError } from '../../core/errors.js';
import { qualifiedName } from '../names.js';
import type { SqlText } from '../sql-text.js';
import { stringLiteral } from '../strings.js';
import { optionalPartition, propertyKey, propertyList, refuseClauses } from './clauses.js';
import type { PartitionSpec, Path } from './clauses.js';
import { refusedChange, type RefusedChange } from './row-changes.js';
import { tableColumn, type TableColumn } from './tables.js';
import { viewBody, type CreateView } from './views.js';

export interface AlterTable {
  readonly kind: 'alter_table';
  readonly path: Path;
  readonly change: TableChange;
}

export type TableChange =
  | { readonly kind: 'rename'; readonly to: Path }
  | { readonly kind: 'add_columns'; readonly columns: readonly TableColumn[] }
  | { readonly kind: 'comment_column'; readonly name: string; readonly comment: string }
  /** A property without a value is unset. */
  | { readonly kind: 'set_properties'; readonly properties: Readonly<Record<string, string | undefined>> }
  | PartitionChange
  | { readonly kind: 'repair' }
  | { readonly kind: 'analyze'; readonly columns: readonly string[] };

export interface PartitionChange {
  readonly kind: 'add_partitions' | 'drop_partitions';
  readonly partitions: readonly PartitionSpec[];
  /** IF NOT EXISTS, or IF EXISTS. */
  readonly isLenient: boolean;
}

export interface AlterView extends Pick<CreateView, 'query'> {
  readonly kind: 'alter_view';
  readonly path: Path;
}

export type Alteration = AlterTable | AlterView | RefusedChange;

export function alteration(text: SqlText): Alteration | undefined {
  const altering = (change: (text: SqlText) => TableChange): AlterTable => ({
    kind: 'alter_table',
    path: qualifiedName(text),
    change: change(text),
  });
  if (text.accept('COMMENT', 'ON', 'TABLE')) return altering(newComment);
  if (text.accept('ANALYZE', 'TABLE')) return altering(analysis);
  if (text.accept('MSCK', 'REPAIR', 'TABLE') || text.accept('REPAIR', 'TABLE')) {
    return altering(() => ({ kind: 'repair' }));
  }
  const what = text.accept('ALTER') && text.acceptAny('TABLE', 'VIEW');
  if (!what) return undefined;
  const path = qualifiedName(text);
  if (what === 'VIEW' && text.sees('AS')) return { kind: 'alter_view', path, query: viewBody(text).query };
  if (/^(DROP|RENAME)$/.test(text.keyword()) && /^COLUMNS?$/.test(text.keyword(1))) {
    return refusedChange(path, `${text.keyword()} COLUMN`, text);
  }
  const words = `${text.keyword()} ${text.keyword(1)}`.trim();
  const change = tableChange(text);
  if (change) return { kind: 'alter_table', path, change };
  throw new NotSupportedError(`ALTER ${what} with this form of ${words}`);
}

function tableChange(text: SqlText): TableChange | undefined {
  if (text.accept('RENAME', 'TO')) return { kind: 'rename', to: qualifiedName(text) };
  if (text.accept('RECOVER', 'PARTITIONS')) return { kind: 'repair' };
  if (text.accept('SET', 'TBLPROPERTIES')) return { kind: 'set_properties', properties: propertyList(text) };
  if (text.accept('UNSET', 'TBLPROPERTIES')) {
    text.accept('IF', 'EXISTS');
    const unset = text.parenthesizedList(() => [propertyKey(text), undefined] as const);
    return { kind: 'set_properties', properties: Object.fromEntries(unset) };
  }
  if (text.accept('ADD', 'COLUMN') || text.accept('ADD', 'COLUMNS')) {
    const column = (): TableColumn => tableColumn(text);
    const columns = text.sees('(') ? text.parenthesizedList(column) : text.list(column);
    refuseClauses(text, 'ADD COLUMNS', 'FIRST', 'AFTER');
    return { kind: 'add_columns', columns };
  }
  if (text.accept('ADD')) return partitionChange('add_partitions', text.accept('IF', 'NOT', 'EXISTS'), text);
  if (text.accept('DROP')) return partitionChange('drop_partitions', text.accept('IF', 'EXISTS'), text);
  if (!text.acceptAny('ALTER', 'CHANGE')) return undefined;
  text.accept('COLUMN');
  const name = text.identifier();
  return text.accept('COMMENT') ? { kind: 'comment_column', name, comment: stringLiteral(text) } : undefined;
}

function partitionChange(kind: PartitionChange['kind'], isLenient: boolean, text: SqlText): TableChange | undefined {
  const partitions: PartitionSpec[] = [];
  for (let partition = optionalPartition(text); partition; partition = optionalPartition(text)) {
    partitions.push(partition);
    refuseClauses(text, 'a partition', 'LOCATION');
    text.accept(',');
  }
  return partitions.length > 0 ? { kind, partitions, isLenient } : undefined;
}

function newComment(text: SqlText): TableChange {
  text.expect('IS');
  return { kind: 'set_properties', properties: { comment: text.accept('NULL') ? undefined : stringLiteral(text) } };
}

function analysis(text: SqlText): TableChange {
  optionalPartition(text);
  text.expect('COMPUTE', 'STATISTICS');
  if (text.accept('FOR', 'COLUMNS')) return { kind: 'analyze', columns: text.list(() => text.identifier()) };
  if (!text.accept('NOSCAN')) text.accept('FOR', 'ALL', 'COLUMNS');
  return { kind: 'analyze', columns: [] };
}
