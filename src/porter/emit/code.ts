/** Pieces of output. Every operation is written in brackets; the formatter removes those that are not needed. */
import { isWholeNumber } from '../../core/float.js';
import { UNKNOWN, type Type } from '../analysis/types.js';

export interface Code {
  readonly text: string;
  readonly type: Type;
  /** The value of a number literal. */
  readonly literal?: number;
}

export function code(text: string, type: Type = UNKNOWN): Code {
  return { text, type };
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield async of
  Infinity NaN Number`.split(/\s+/),
);

export function isReserved(id: string): boolean {
  return RESERVED.has(id);
}

function escapeUnusual(text: string): string {
  return text.replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

export function quoted(text: string): string {
  return escapeUnusual(JSON.stringify(text));
}

/** Text as it is written between backticks. Line breaks are kept only in text that has several. */
export function templateText(text: string): string {
  const keepsLines = text.trim().includes('\n');
  return quoted(text)
    .slice(1, -1)
    .replace(/\\.|`|\$\{/g, (special) => {
      if (special === '\\"') return '"';
      if (special === '\\n' && keepsLines) return '\n';
      return special.startsWith('\\') ? special : `\\${special}`;
    });
}

export function stringLiteral(text: string): string {
  return text.trim().includes('\n') && text.length > 40 ? `\`${templateText(text)}\`` : quoted(text);
}

export function numberLiteral(value: number, type: Type): Code {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return { text: text.startsWith('-') ? `(${text})` : text, type, literal: value };
}

/** Whether the code is a bare float that could be taken for an integer. */
export function mayLookWhole({ type, literal }: Code): boolean {
  return type.kind === 'float' && (literal === undefined || isWholeNumber(literal));
}

/** One entry of an object literal. */
export function field(key: string, value: string): string {
  if (key === '__proto__') return `[${quoted(key)}]: ${value}`;
  return key === value && /^[a-z_]\w*$/i.test(key) && !isReserved(key) ? key : `${quoted(key)}: ${value}`;
}

export function commentLines(text: string): string[] {
  // A comment must not become an instruction to the compiler or the engine.
  const defused = text.replace(/@ts-|sourceURL|sourceMappingURL|prettier-ignore/g, (word) => `\\${word}`);
  return defused.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => `// ${line.replaceAll('\0', '')}`.trimEnd());
}
