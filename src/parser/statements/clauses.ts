/** Clauses that several statements share. */
import { NotSupportedError } from '../../core/errors.js';
import type { Expression } from '../../plan/expression.js';
import { expression } from '../expressions.js';
import { qualifiedName } from '../names.js';
import type { SqlText } from '../sql-text.js';
import { stringLiteral } from '../strings.js';

/** The parts of `database.table`. */
export type Path = readonly string[];

export type Properties = Readonly<Record<string, string>>;

/** `PARTITION (a = 1, b)`. */
export type PartitionSpec = readonly { readonly name: string; readonly value?: Expression }[];

export const DATABASE_WORDS = ['DATABASE', 'SCHEMA', 'NAMESPACE'];

export function refuseClauses(text: SqlText, statement: string, ...clauses: string[]): void {
  if (clauses.includes(text.keyword())) throw new NotSupportedError(`${text.keyword()} in ${statement}`);
}

export function optionalComment(text: SqlText): string | undefined {
  return text.accept('COMMENT') ? stringLiteral(text) : undefined;
}

export function propertyKey(text: SqlText): string {
  return text.peek().kind === 'string' ? text.next().text.slice(1, -1) : qualifiedName(text).join('.');
}

/** `(owner 'me', 'checked' = true)`. */
export function propertyList(text: SqlText): Properties {
  const property = (): [string, string] => {
    const key = propertyKey(text);
    text.accept('=');
    return [key, text.peek().kind === 'string' ? stringLiteral(text) : text.next().text];
  };
  return Object.fromEntries(text.parenthesizedList(property));
}

/** A list of properties, with the keys in lower case. */
export function optionList(text: SqlText): Properties {
  return Object.fromEntries(Object.entries(propertyList(text)).map(([key, value]) => [key.toLowerCase(), value]));
}

export function optionalPartition(text: SqlText): PartitionSpec | undefined {
  if (!text.accept('PARTITION')) return undefined;
  return text.parenthesizedList(() => ({
    name: text.identifier(),
    value: text.accept('=') ? expression(text) : undefined,
  }));
}
