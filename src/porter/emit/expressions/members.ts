/** Attributes and subscripts. */
import { isPySparkName } from '../../../core/unsupported.js';
import { COLUMN, FLOAT, FRAME, isPandasFrame, PANDAS, STR, UNKNOWN, type Type } from '../../analysis/types.js';
import type { Expression, ExpressionOf } from '../../syntax/ast.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { classType, missingMember, propertyType } from '../library-types.js';
import { emitModuleMember } from '../local-modules.js';
import { emitPath, resolvePath } from '../modules.js';
import { emitName, importedPath } from '../names.js';

/** Names that a DataFrame has here but not in PySpark, or that JavaScript looks for, so `df.name` would miss a column. */
const HIDES_COLUMN = /^(?:col|constructor|toString|valueOf|_.*)$/;

const JVM_OBJECTS = /^_j(?:df|c|sc|vm|sparkSession|rdd)$/;

/** The thing before a dot. Reading a member of a class or a function does not hand it to unknown code. */
export function emitOwner(context: Context, node: Expression): Code {
  const owner = node.kind === 'name' ? context.guarded(() => emitName(context, node)) : context.expression(node);
  const path = importedPath(context, node);
  const resolved = path ? resolvePath(path) : undefined;
  const type = resolved?.from === 'flintframe' ? classType(resolved.parts) : undefined;
  return type ? code(owner.text, type) : owner;
}

export function emitAttribute(context: Context, node: ExpressionOf<'attribute'>): Code {
  const path = importedPath(context, node);
  if (path) return emitPath(context, path);
  const { name } = node;
  const owner = emitOwner(context, node.owner);
  const direct = (type: Type): Code => code(`${owner.text}.${name}`, type);
  const { kind } = owner.type;
  if (owner.type.kind === 'module') {
    const member = emitModuleMember(context, owner.text, owner.type.module, name);
    return member.type.kind === 'class' ? context.callRuntime('classValue', [member]) : member;
  }
  if (JVM_OBJECTS.test(name) && kind !== 'instance') return context.notPorted(`Reaching the JVM through ${name}`);
  if (kind === 'frame' && HIDES_COLUMN.test(name)) return code(`${owner.text}.col(${quoted(name)})`, COLUMN);
  if (kind === 'column') return code(`${owner.text}.getField(${quoted(name)})`, COLUMN);
  const isLabel =
    kind === 'pandas' && isPandasFrame(owner.type) && !name.startsWith('_') && !isPySparkName('ps.DataFrame', name);
  if (isLabel) return direct(PANDAS);
  const type = propertyType(owner.type, name);
  if (type) return direct(type);
  const missing = (kind === 'frame' || kind === 'session') && missingMember(owner.type, name);
  if (missing) return context.notPorted(missing);
  if (kind === 'frame' && name === 'rdd') return context.callRuntime('getattr', [owner, quoted(name)], { kind: 'rdd' });
  const isOwnField =
    kind === 'instance' && context.inference.knows('field', name) && !context.inference.knows('classMember', name);
  if (isOwnField || kind === 'window') return direct(UNKNOWN);
  return context.callRuntime('getattr', [owner, quoted(name)], name === '__name__' ? STR : UNKNOWN);
}

type Bounds = readonly (Code | undefined)[];

function boundsOf(context: Context, { bounds }: ExpressionOf<'slice'>): Bounds {
  return bounds.map((bound) => bound && context.expression(bound));
}

function sliceObject(context: Context, bounds: Bounds): Code {
  const texts = bounds.map((bound) => (bound ? context.marked(bound) : 'null'));
  return code(`${context.library('slice')}(${texts.slice(0, bounds[2] ? 3 : 2).join(', ')})`);
}

export function emitSlice(context: Context, node: ExpressionOf<'slice'>): Code {
  return sliceObject(context, boundsOf(context, node));
}

function listSlice(list: Code, [start, stop, step]: Bounds): Code | undefined {
  if (step || [start, stop].some((bound) => bound && bound.type.kind !== 'int')) return undefined;
  return code(`${list.text}.slice(${start?.text ?? 0}${stop ? `, ${stop.text}` : ''})`, list.type);
}

function frameSubscript(frame: string, { text, type }: Code): Code | undefined {
  if (type.kind === 'str' || type.kind === 'int') return code(`${frame}.col(${text})`, COLUMN);
  if (type.kind === 'column') return code(`${frame}.filter(${text})`, FRAME);
  return type.kind === 'list' ? code(`${frame}.select(${text})`, FRAME) : undefined;
}

export function emitSubscript(context: Context, node: ExpressionOf<'subscript'>): Code {
  const owner = context.expression(node.owner);
  const { type } = owner;
  const bounds = node.index.kind === 'slice' ? boundsOf(context, node.index) : undefined;
  const sliced = type.kind === 'list' && bounds && listSlice(owner, bounds);
  if (sliced) return sliced;
  const index = bounds ? sliceObject(context, bounds) : context.expression(node.index);
  const onFrame = type.kind === 'frame' && frameSubscript(owner.text, index);
  if (onFrame) return onFrame;
  if (type.kind === 'column' && !bounds) return code(`${owner.text}.getItem(${context.marked(index)})`, COLUMN);
  const selected = pandasSelection(type, index.type);
  if (selected) return code(`${owner.text}.getitem(${context.marked(index)})`, selected);
  const item = context.callRuntime('getitem', [owner, index], subscriptType(type, index.type));
  return type.kind === 'floats' && index.type.kind === 'int' ? code(`Number(${item.text})`, FLOAT) : item;
}

function subscriptType(owner: Type, index: Type): Type {
  if (owner.kind === 'str' || owner.kind === 'column') return owner;
  return owner.kind === 'list' && index.kind === 'int' ? owner.item : UNKNOWN;
}

/** The type of `owner[index]`, if that is sure to be another pandas object. */
function pandasSelection(owner: Type, index: Type): Type | undefined {
  if (owner.kind === 'pandasGroups') return { kind: 'pandasGroups' };
  if (owner.kind !== 'pandas') return undefined;
  if (index.kind === 'list' || index.kind === 'pandas') return owner;
  return owner.isFrame && index.kind === 'str' ? PANDAS : undefined;
}
