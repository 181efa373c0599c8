/** List, tuple, set and dict displays, and looping over a value. */
import { COUNT, join, listType, PENDING, STR, UNKNOWN, type Type } from '../../analysis/types.js';
import { isPlainKey } from '../../runtime/builtins/hashed-containers.js';
import type { DictEntry, Expression, ExpressionOf } from '../../syntax/ast.js';
import { code, field, type Code } from '../code.js';
import type { Context } from '../context.js';
import { emitName, importedPath } from '../names.js';

/** Something that JavaScript can loop over, and the type of its items. */
export interface Source {
  readonly text: string;
  readonly item: Type;
  readonly isArray: boolean;
  /** The value itself, for a runtime function that loops over it. */
  readonly unwrapped?: string;
}

function builtinSource(context: Context, node: Expression): Source | undefined {
  if (node.kind !== 'call' || node.args.some((argument) => argument.keyword || argument.value.kind === 'starred')) {
    return undefined;
  }
  const path = importedPath(context, node.callee);
  if (path === 'builtins.range') {
    const bounds = node.args.map((argument) => context.expression(argument.value));
    const ends =
      bounds.length === 1
        ? [{ kind: 'int', min: 0, max: 0 } as const, bounds[0].type]
        : bounds.slice(0, 2).map((bound) => bound.type);
    return { text: context.callRuntime('range', bounds).text, item: ends.reduce(join, PENDING), isArray: false };
  }
  if (path !== 'builtins.enumerate' || node.args.length !== 1) return undefined;
  const inner = loopSource(context, node.args[0].value);
  const text = inner.isArray
    ? `${inner.text}.entries()`
    : context.callRuntime('enumerate', [inner.unwrapped ?? inner.text]).text;
  return { text, item: { kind: 'pair', items: [COUNT, inner.item] }, isArray: false };
}

/** `unpacks` says that each item is taken apart at once, so that it need not be a tuple. */
export function loopSource(context: Context, node: Expression, unpacks = false): Source {
  const isRange = node.kind === 'call' && importedPath(context, node.callee) === 'builtins.range';
  const builtin = unpacks || isRange ? builtinSource(context, node) : undefined;
  if (builtin) return builtin;
  const isDisplay = node.kind === 'tuple';
  const value = node.kind === 'name' ? emitName(context, node) : context.expression(isDisplay ? asList(node) : node);
  if (value.type.kind === 'list') return { text: value.text, item: value.type.item, isArray: true };
  if (value.type.kind === 'str') return { text: value.text, item: STR, isArray: false };
  const item = value.type.kind === 'pending' ? PENDING : UNKNOWN;
  return { text: context.callRuntime('iter', [value]).text, item, isArray: false, unwrapped: context.marked(value) };
}

/** The list with the same items as a tuple or a generator expression. */
export function asList(node: Expression): Expression {
  if (node.kind === 'tuple') return { kind: 'list', items: node.items };
  return node.kind === 'comprehension' && node.builds === 'generator' ? { ...node, builds: 'list' } : node;
}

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
  return code(
    `[${texts}]`,
    listType(
      items.length === 0 || context.inference.knows('mixesLists')
        ? UNKNOWN
        : items.map((item) => item.type).reduce(join),
    ),
  );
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
    if (!mayGrow) return code(`({${fields.join(', ')}})`);
    return context.callRuntime('dict', fields.length > 0 ? [`{${fields.join(', ')}}`] : []);
  }
  const pairs = entries.map(({ key, value }) =>
    key
      ? `[${context.value(key)}, ${context.value(value)}]`
      : `...${context.runtime('entries')}(${context.value(value)})`,
  );
  return context.callRuntime('dict', [`[${pairs.join(', ')}]`]);
}
