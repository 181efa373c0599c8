/** F-strings. */
import { STR } from '../../analysis/types.js';
import type { Replacement, TextPart } from '../../syntax/ast.js';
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
