/** The pieces of an operator's line in `explain`. */
import { aliasText, columnName, type Attribute, type Node } from '../expressions/node.js';

const MAX_LISTED = 25;

export function listText(items: readonly string[]): string {
  const more = items.length > MAX_LISTED ? [`... ${items.length - MAX_LISTED} more`] : [];
  return `[${[...items.slice(0, MAX_LISTED), ...more].join(', ')}]`;
}

export function namesText(columns: readonly Attribute[]): string {
  return listText(columns.map(({ name }) => name));
}

export function nodesText(nodes: readonly Node[]): string {
  return listText(nodes.map((node) => (columnName(node) === node.sql ? node.sql : aliasText(node))));
}

export function conditionsText(conditions: readonly Node[]): string {
  return conditions.map(({ sql }) => sql).join(' AND ');
}
