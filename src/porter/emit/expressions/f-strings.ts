/** F-strings, and the calls of `format` that can be written as one. */
import { STR } from '../../analysis/types.js';
import type { Argument, Constant, Replacement, TextPart } from '../../syntax/ast.js';
import { code, quoted, templateText, type Code } from '../code.js';
import type { Context } from '../context.js';

const CONVERSIONS: Readonly<Record<string, string>> = { r: 'repr', s: 'str', a: 'ascii' };

function field(context: Context, { value, conversion, spec }: Replacement): string {
  const plain = context.expression(value);
  const converted = conversion ? context.callRuntime(CONVERSIONS[conversion], [plain], STR) : plain;
  if (spec) {
    const specText = emitTemplate(context, spec).text;
    const showsAsFloat = converted.type.kind === 'float' && /[efg%]"$/.test(specText);
    return context.callRuntime('format', [showsAsFloat ? converted.text : converted, specText]).text;
  }
  const printsAlike = converted.type.kind === 'str' || converted.type.kind === 'int';
  return printsAlike ? converted.text : context.callRuntime('str', [converted]).text;
}

export function emitTemplate(context: Context, parts: readonly TextPart[]): Code {
  if (parts.every((part) => typeof part === 'string')) return code(quoted(parts.join('')), STR);
  let text = '';
  // Neighbouring pieces are escaped together, as `$` and `{` may lie in different ones.
  let pending = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      pending += part;
      continue;
    }
    text += `${templateText(pending)}\${${field(context, part)}}`;
    pending = '';
  }
  return code(`\`${text}${templateText(pending)}\``, STR);
}

const FIELD = /\{\{|\}\}|\{(\w*)(?:!([rsa]))?(?::([^{}]*))?\}|[^{}]+|[{}]/g;

/** `'{} rows'.format(n)`, if the template uses each argument once and in order. */
export function emitFormatCall(context: Context, template: Constant, args: readonly Argument[]): Code | undefined {
  if (typeof template !== 'string') return undefined;
  const parts: TextPart[] = [];
  let used = 0;
  for (const [piece, name, conversion, spec] of template.matchAll(FIELD)) {
    if (name === undefined) {
      if (piece === '{' || piece === '}') return undefined;
      parts.push(piece.replace(/^([{}])\1/, '$1'));
      continue;
    }
    const argument = args.at(used);
    if (!argument || argument.spreadsKeywords || argument.value.kind === 'starred') return undefined;
    const names = argument.keyword === undefined ? ['', String(used)] : [argument.keyword];
    if (!names.includes(name)) return undefined;
    parts.push({ value: argument.value, conversion, spec: spec ? [spec] : undefined });
    used++;
  }
  return used === args.length ? emitTemplate(context, parts) : undefined;
}
