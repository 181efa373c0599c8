import { AnalysisException } from '../../../core/errors.js';
import { parseColumn } from '../../../plan/column-path.js';
import type { ColumnPattern, ColumnReference, Star } from '../../../plan/expression.js';
import type { Relation } from '../../../plan/relation.js';
import { columnName, named, reference, type Attribute, type Node } from '../../expressions/node.js';
import { extractPath, structField } from '../../functions/basic/extraction.js';
import { JavaPattern } from '../../functions/text/regex/java-pattern.js';
import type { Binder } from './binder.js';
import { isInTable, scopeOf, type Scope } from '../names/scope.js';
import { checkUnambiguous } from '../names/self-join.js';
import { withoutExcepted } from './star-except.js';

/** Where a name is looked up: in the frame that it was taken from, if any. */
function homeScope(source: Relation | undefined, binder: Binder): Scope {
  return source ? scopeOf(binder.context.resolve(source)) : binder.scope;
}

export function bindColumn({ path, source }: ColumnReference, binder: Binder): Node {
  const { settings } = binder.context;
  const { attribute, name, fields } = homeScope(source, binder).require(path, settings);
  if (source) checkUnambiguous(attribute, source, binder.scope, settings);
  const column = reference(source ? inScope(attribute, binder) : attribute, name);
  return extractPath(column, fields, settings);
}

/** A column that was taken from some frame, as it appears here. */
function inScope({ id, name }: Attribute, { scope, context }: Binder): Attribute {
  const attribute = scope.findById(id);
  if (attribute) return attribute;
  const isShadowed = scope.named(name, context.settings).length > 0;
  throw new AnalysisException(
    `MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_${isShadowed ? 'APPEAR_IN_OPERATION' : 'MISSING_FROM_INPUT'}`,
    `The column \`${name}\` was taken from another DataFrame, and is not one of this one's columns.`,
  );
}

export function expandStar(star: Star | ColumnPattern, binder: Binder): Node[] {
  if (star.kind === 'column_pattern') return columnsMatching(star, binder);
  const columns = starColumns(star, binder);
  return star.except ? withoutExcepted(columns, star.except, binder.context.settings) : columns;
}

/** A pattern is a regular expression only between backticks. */
function columnsMatching({ pattern, source }: ColumnPattern, binder: Binder): Node[] {
  const [, table, regex] = /^(?:`?(.+?)`?\.)?`(.+)`$/s.exec(pattern) ?? [];
  if (regex === undefined) return binder.bindAll([parseColumn(pattern, source)]);
  const matcher = new JavaPattern(
    `${binder.context.settings.caseSensitive ? '' : '(?i)'}\\A(?:${regex})\\z`,
    'colRegex',
  );
  const columns = starColumns({ kind: 'star', path: table ? [table] : [], source }, binder);
  return columns.filter((column) => matcher.find(columnName(column)));
}

function starColumns({ path, source }: Star, binder: Binder): Node[] {
  const { settings } = binder.context;
  const home = homeScope(source, binder);
  const isMeant = (attribute: Attribute): boolean => isInTable(attribute, path, settings);
  const columns = path.length === 0 ? home.attributes : [...home.hidden, ...home.attributes].filter(isMeant);
  if (path.length === 0 || columns.length > 0)
    return columns.map((column) => reference(source ? inScope(column, binder) : column));
  const target = home.find(path, settings) && bindColumn({ kind: 'column', path, source }, binder);
  if (target?.type.kind !== 'struct') {
    const condition = target ? '_LEGACY_ERROR_TEMP_1050' : 'CANNOT_RESOLVE_STAR_EXPAND';
    throw new AnalysisException(condition, `${path.join('.')} is neither a table nor a struct.`);
  }
  return target.type.fields.map((field, position) => named(structField(target, position, field), field.name));
}
