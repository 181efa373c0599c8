import { NotSupportedError, SparkRuntimeException } from '../../../../core/errors.js';
import { translateRegex, type Translation } from './translator.js';

/** Literal text, or the number of a group. */
type ReplacementPart = string | number;

const PLAIN_TEXT = /^[^\\^$.|?*+()[{]+$/;

/** A Java regular expression, with what Spark needs of `Pattern` and `Matcher`. */
export class JavaPattern {
  private readonly translation: Translation;
  private readonly expression: RegExp;
  private replacement?: { text: string; parts: ReplacementPart[] };

  /** `caller` is the SQL function to name in an error. */
  constructor(
    private readonly pattern: string,
    private readonly caller: string,
  ) {
    this.translation = translateRegex(pattern, caller);
    this.expression = new RegExp(this.translation.source, this.translation.ignoresCase ? 'giu' : 'gu');
  }

  find(text: string, from = 0): RegExpExecArray | null {
    this.expression.lastIndex = from;
    return this.expression.exec(text);
  }

  findAll(text: string): RegExpExecArray[] {
    const matches: RegExpExecArray[] = [];
    for (let match = this.find(text); match;) {
      matches.push(match);
      const step = match[0].length || ((text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1);
      match = this.find(text, match.index + step);
    }
    return matches;
  }

  /** Empty for a group that took no part in the match. */
  group(match: RegExpExecArray, group: number): string {
    const { groups, forgetful } = this.translation;
    if (group < 0 || group >= groups.length) {
      throw new SparkRuntimeException(
        'INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX',
        `The group in \`${this.caller}\` must be from 0 to ${groups.length - 1}, not ${group}.`,
      );
    }
    const text = match[groups[group]] as string | undefined;
    if (text !== undefined || !forgetful.has(group)) return text ?? '';
    throw new NotSupportedError(`In '${this.pattern}', reading a group that the last round of a repetition skipped`);
  }

  replaceAll(text: string, replacement: string): string {
    if (!/[$\\]/.test(replacement)) return text.replace(this.expression, replacement);
    let result = '';
    let end = 0;
    for (const match of this.findAll(text)) {
      if (this.replacement?.text !== replacement) {
        this.replacement = { text: replacement, parts: this.parseReplacement(replacement) };
      }
      result += text.slice(end, match.index);
      for (const part of this.replacement.parts) result += typeof part === 'string' ? part : this.group(match, part);
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  }

  /** At most `limit` parts, if that is positive. Empty parts at the end are kept. */
  split(text: string, limit: number): string[] {
    if (limit <= 0 && PLAIN_TEXT.test(this.pattern)) return text.split(this.pattern);
    const parts: string[] = [];
    let end = 0;
    for (const { 0: separator, index } of this.findAll(text)) {
      if (parts.length === limit - 1) break;
      if (index + separator.length > 0) parts.push(text.slice(end, index));
      end = index + separator.length;
    }
    parts.push(text.slice(end));
    return parts;
  }

  private parseReplacement(replacement: string): ReplacementPart[] {
    const { groups, names } = this.translation;
    const tokens = replacement.matchAll(/\\([^])|\$(\d+)|\$\{(\w+)\}|([^\\$]+)|[^]/g);
    return [...tokens].flatMap(([token, escaped, digits, name, plain]): ReplacementPart[] => {
      if (escaped ?? plain) return [escaped ?? plain];
      if (names.has(name)) return [names.get(name) as number];
      // The longest run of digits that is a group's number names the group; the rest is text.
      for (let length = digits?.length ?? 0; length > 0; length--) {
        const group = Number(digits.slice(0, length));
        if (group < groups.length) return [group, digits.slice(length)];
      }
      throw new SparkRuntimeException(
        'INVALID_REGEXP_REPLACE',
        `In the replacement '${replacement}', ${token} names no group of '${this.pattern}'. ` +
          'Put a backslash before a plain $ or backslash.',
      );
    });
  }
}
