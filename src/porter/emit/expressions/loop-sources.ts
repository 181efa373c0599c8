/** What a loop, a comprehension or a spread goes through. */
import { COUNT, intType, itemTypeOf, join, PENDING, STR, UNKNOWN, type Type } from '../../analysis/types.js';
import type { Expression, ExpressionOf } from '../../syntax/ast.js';
import { areSimple } from '../calls/arguments.js';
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

/** The list with the same items as a tuple or a generator expression. */
export function asList(node: Expression): Expression {
  if (node.kind === 'tuple') return { kind: 'list', items: node.items };
  return node.kind === 'comprehension' && node.builds === 'generator' ? { ...node, builds: 'list' } : node;
}

function pairs(text: string, first: Type, second: Type, isArray: boolean): Source {
  return { text, item: { kind: 'pair', items: [first, second] }, isArray };
}

function rangeSource(context: Context, { args }: ExpressionOf<'call'>): Source {
  const bounds = args.map((argument) => context.expression(argument.value));
  const types = bounds.map((bound) => bound.type);
  const ends = types.length === 1 ? [intType(0, 0), ...types] : types.slice(0, 2);
  return { text: context.callRuntime('range', bounds).text, item: ends.reduce(join, PENDING), isArray: false };
}

function enumerated(context: Context, node: Expression): Source {
  const { text, item, isArray, unwrapped } = loopSource(context, node);
  return pairs(
    isArray ? `${text}.entries()` : context.callRuntime('enumerate', [unwrapped ?? text]).text,
    COUNT,
    item,
    false,
  );
}

/** `enumerate(items)`, `df.dtypes` and `table.items()`, whose pairs need no checking. */
function pairSource(context: Context, node: Expression): Source | undefined {
  if (node.kind === 'attribute' && node.name === 'dtypes') {
    const owner = context.expression(node.owner);
    return owner.type.kind === 'frame' ? pairs(`${owner.text}.dtypes`, STR, STR, true) : undefined;
  }
  if (node.kind !== 'call' || !areSimple(node.args)) return undefined;
  const { callee, args } = node;
  if (args.length === 1 && importedPath(context, callee) === 'builtins.enumerate')
    return enumerated(context, args[0].value);
  if (args.length > 0 || callee.kind !== 'attribute' || callee.name !== 'items' || callee.owner.kind !== 'name')
    return undefined;
  const owner = emitName(context, callee.owner);
  return owner.type.kind === 'dict'
    ? pairs(context.callRuntime('entries', [owner]).text, UNKNOWN, UNKNOWN, true)
    : undefined;
}

/** `unpacks` says that each item is taken apart at once, so that it need not be a tuple. */
export function loopSource(context: Context, node: Expression, unpacks = false): Source {
  const isRange = node.kind === 'call' && importedPath(context, node.callee) === 'builtins.range';
  if (isRange && areSimple(node.args)) return rangeSource(context, node);
  const known = unpacks && pairSource(context, node);
  if (known) return known;
  const listed = node.kind === 'tuple' ? asList(node) : node;
  const value = listed.kind === 'name' ? emitName(context, listed) : context.expression(listed);
  const { text, type } = value;
  if (type.kind === 'schema') return { text: `${text}.fields`, item: { kind: 'field' }, isArray: true };
  const item = itemTypeOf(type);
  if (type.kind === 'list' || type.kind === 'str') return { text, item, isArray: type.kind === 'list' };
  return { text: context.callRuntime('iter', [value]).text, item, isArray: false, unwrapped: context.marked(value) };
}
