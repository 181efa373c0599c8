/** What a notebook recorded for a cell. */
import { isPlainObject } from '../core/value.js';

export interface SavedOutput {
  /** Standard output, and the plain text of what was displayed. */
  readonly text: string;
  /** The class of the error that ended the cell. */
  readonly error?: string;
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', '#34': '"', '#39': "'" };

/** The notebook format allows a string or a list of lines. */
export function textOf(value: unknown): string | undefined {
  const lines: unknown[] = [value].flat();
  return lines.every((line) => typeof line === 'string') ? lines.join('').replace(/\r\n/g, '\n') : undefined;
}

/** Older exports from Databricks hold a cell's text as HTML. */
function consoleText(html: string): string | undefined {
  const text = /<div class="ansiout">([^<]*)<\/div>\s*$/.exec(html)?.[1];
  return text?.replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}

/** `undefined` for output that has no plain text to compare with, such as a table on Databricks. */
function plainText({ output_type: kind, name, text, data }: Record<string, unknown>): string | undefined {
  if (kind === 'stream') return name === 'stdout' ? (textOf(text) ?? '') : '';
  if (!isPlainObject(data)) return '';
  const html = textOf(data['text/html']);
  const plain = textOf(data['text/plain']) ?? (html === undefined ? '' : consoleText(html));
  return plain && `${plain}\n`;
}

export function savedOutput(cell: Record<string, unknown>): SavedOutput | undefined {
  const outputs = Array.isArray(cell.outputs) ? cell.outputs.filter(isPlainObject) : [];
  const texts = outputs.map(plainText);
  if (outputs.length === 0 || texts.includes(undefined)) return undefined;
  const error = outputs.find((output) => output.output_type === 'error');
  return { text: texts.join(''), ...(error && { error: String(error.ename) }) };
}
