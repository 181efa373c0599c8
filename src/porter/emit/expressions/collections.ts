/** List, tuple, set and dict displays. */
import { DICT, join, listType, UNKNOWN, type Type } from '../../analysis/types.js';
import { isPlainKey } from '../../runtime/builtins/hashed-containers.js';
import type { DictEntry, Expression, ExpressionOf } from '../../syntax/ast.js';
import { code, field, type Code } from '../code.js';
import type { Context } from '../context.js';
import { requireAnnotation } from '../names.js';
import { loopSource } from './loop-sources.js';

/** One item of a display or of an argument list. */
export function emitItem(context: Context, node: Expression): Code {
  if (node.kind === 'starred') {
    const source = loopSource(context, node.value);
    return code(`...${source.text}`, source.item);
  }
  const value = context.expression(node);
  return code(context.marked(value), value.type.kind === 'float' ? UNKNOWN : value.type);
}

export function emitSequence(context: Context, node: ExpressionOf<'list' | 'tuple' | 'set'>): Code {
  const items = node.items.map((item) => emitItem(context, item));
  const texts = items.map((item) => item.text).join(', ');
  if (node.kind === 'tuple') return code(`${context.library('tuple')}(${texts})`);
  if (node.kind === 'set') return context.callRuntime('set', [`[${texts}]`]);
  const isOpen = items.length === 0 || context.inference.knows('mixesLists');
  return code(`[${texts}]`, listType(isOpen ? UNKNOWN : items.map((item) => item.type).reduce(join)));
}

/** Notes that the list in a variable now holds items of this type too. */
export function noteListItem(context: Context, list: Expression, item: Type): void {
  const variable = list.kind === 'name' ? context.names.variables.get(list) : undefined;
  const type = variable && context.inference.typeOf(variable);
  if (!variable || type?.kind !== 'list') return;
  const fits = item.kind === 'pending' || [item.kind, 'unknown', 'pending'].includes(type.item.kind);
  if (!fits) context.inference.learn('mixesLists');
  context.inference.observe(variable, listType(item));
  requireAnnotation(context, list);
}

export function plainKeyOf(key: Expression | undefined): string | undefined {
  return key?.kind === 'constant' && isPlainKey(key.value) ? key.value : undefined;
}

/** A plain object where its keys allow; `isFinal` says that nothing will add to it. */
export function emitDict(context: Context, entries: readonly DictEntry[], isFinal = false): Code {
  const keys = entries.map(({ key }) => plainKeyOf(key));
  const mayGrow = !isFinal && context.inference.knows('addsAnyKey');
  if (!keys.includes(undefined) && new Set(keys).size === keys.length) {
    const fields = entries.map(({ value }, i) => field(keys[i] as string, context.value(value)));
    if (!mayGrow) return code(`({${fields.join(', ')}})`, DICT);
    return context.callRuntime('dict', fields.length > 0 ? [`{${fields.join(', ')}}`] : [], DICT);
  }
  const pairs = entries.map(({ key, value }) =>
    key
      ? `[${context.value(key)}, ${context.value(value)}]`
      : `...${context.runtime('entries')}(${context.value(value)})`,
  );
  return context.callRuntime('dict', [`[${pairs.join(', ')}]`], DICT);
}
