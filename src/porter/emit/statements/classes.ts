/** A Python class becomes a JavaScript class whose constructor, in the runtime's base class, calls `__init__`. */
import { UNKNOWN, type Type } from '../../analysis/types.js';
import { boundNames, type Expression, type Name, type Statement, type StatementOf } from '../../syntax/ast.js';
import { code, commentLines, quoted } from '../code.js';
import type { Context } from '../context.js';
import { emitOwner } from '../expressions/members.js';
import { importedPath } from '../names.js';
import { assignName } from './assignment.js';
import { decorated, defaultDeclarations, emitFunction, withSignature } from './functions.js';

type ClassNode = StatementOf<'class'>;

/** What the members of a class add before it, inside it and after it. */
interface ClassText {
  readonly id: string;
  readonly before: string[];
  readonly members: string[];
  readonly after: string[];
  readonly attributes: Set<string>;
}

const SELF_TYPES: Readonly<Record<string, Type | undefined>> = {
  staticmethod: undefined,
  classmethod: { kind: 'class' },
};

const MODIFIERS: Readonly<Record<string, string>> = {
  staticmethod: 'static ',
  classmethod: 'static ',
  property: 'get ',
  cached_property: 'get ',
  setter: 'set ',
};

function specialRole(context: Context, decorator: Expression): string | undefined {
  if (decorator.kind === 'attribute' && decorator.name === 'setter') return 'setter';
  const path = importedPath(context, decorator) ?? '';
  return /^(?:builtins|abc|functools)\.(staticmethod|classmethod|(?:cached_)?property|abstractmethod)$/.exec(path)?.[1];
}

function emitMethod(context: Context, node: StatementOf<'def'>, text: ClassText): void {
  const { inference } = context;
  const name = node.name.id;
  const role = node.decorators.map((decorator) => specialRole(context, decorator)).find(Boolean) ?? 'method';
  const others = node.decorators.filter((decorator) => !specialRole(context, decorator));
  const isStatic = role in SELF_TYPES;
  inference.learn('escapes', node);
  inference.learn('classMember', name);
  if (isStatic) inference.learn('staticMember', name);
  const parts = emitFunction(context, node, isStatic ? SELF_TYPES[role] : { kind: 'instance' });
  const prefix = MODIFIERS[role] ?? '';
  const result = role === 'setter' ? '' : context.annotation(UNKNOWN);
  text.before.push(...defaultDeclarations(context, parts));
  const returns = /\b(?:return|yield)\b/.test(parts.body) ? result : '';
  text.members.push(`${prefix}${parts.isGenerator ? '*' : ''}${name}(${parts.parameters})${returns} ${parts.body}\n`);
  if (prefix === 'get ' || prefix === 'set ' || (!parts.signature && others.length === 0)) return;
  const member = `${text.id}${isStatic ? '' : '.prototype'}.${name}`;
  const bound = withSignature(context, parts, member);
  if (others.length === 0 || isStatic) return void text.after.push(`${member} = ${decorated(context, others, bound)};`);
  const plain = context.callRuntime('selfFirst', [bound]).text;
  text.after.push(`${member} = ${context.callRuntime('asMethod', [decorated(context, others, plain)]).text};`);
}

function emitMember(context: Context, member: Statement, text: ClassText): void {
  context.line = member.line;
  text.members.push(...context.takeComments(member.line));
  if (member.kind === 'def' && member.name.id !== 'constructor') return emitMethod(context, member, text);
  if (member.kind === 'pass' || member.kind === 'annotation') return;
  if (member.kind === 'expression' && member.value.kind === 'constant') {
    return void text.members.push(...commentLines(String(member.value.value ?? '').trim()));
  }
  const target = member.kind === 'assign' && member.targets.length === 1 ? member.targets[0] : undefined;
  if (member.kind !== 'assign' || target?.kind !== 'name') {
    return void text.before.push(`${context.notPorted('This statement in the body of a class').text};`);
  }
  context.inference.learn('classMember', target.id);
  context.inference.learn('staticMember', target.id);
  const value = context.inFrame({ attributes: text.attributes }, () => context.value(member.value));
  text.members.push(`static ${target.id}${context.annotation(UNKNOWN)} = ${value};`);
  if (target.id === 'name') text.members.push(`static pythonName = ${quoted(text.id)};`);
  text.attributes.add(target.id);
}

function baseOf(context: Context, node: ClassNode): string {
  const bases = node.bases.filter((base) => !/^(?:builtins\.object|abc\.ABC)$/.test(importedPath(context, base) ?? ''));
  if (bases.length > 1) return context.notPorted('A class with several bases').text;
  if (bases.length === 0 || isNamedTuple(context, node)) return context.runtime('PythonObject');
  const base = emitOwner(context, bases[0]);
  return base.type.kind === 'class' ? base.text : context.callRuntime('extensible', [base]).text;
}

function isNamedTuple(context: Context, { bases }: ClassNode): boolean {
  return bases.some((base) => importedPath(context, base) === 'typing.NamedTuple');
}

/** The call that makes members of an enum's attributes. */
function enumSetUp(context: Context, { bases, body }: ClassNode, { id, attributes }: ClassText): string[] {
  if (!bases.some((base) => importedPath(context, base)?.startsWith('enum.'))) return [];
  const names = [...attributes].filter((name) => !/^__|^_.*_$/.test(name));
  const hook = body.find(
    (member) => member.kind === 'def' && /^(?:__new__|_generate_next_value_)$/.test(member.name.id),
  );
  // Only an enum without members can be extended, and its subclasses would not be known for enums.
  if (names.length === 0) return [`${context.notPorted('An enum without members').text};`];
  if (hook) return [`${context.notPorted('An enum that makes its own values').text};`];
  return [`${context.callRuntime('enumMembers', [id, `[${names.map(quoted).join(', ')}]`]).text};`];
}

/** The annotated names of a dataclass or a NamedTuple. */
function fieldsOf({ body }: ClassNode): Name[] {
  return body.flatMap((member) => {
    if (member.kind === 'annotation') return boundNames(member.target);
    return member.kind === 'assign' && member.isAnnotated ? boundNames(member.targets[0]) : [];
  });
}

export function emitClass(context: Context, node: ClassNode): string {
  const variable = context.variable(node.name);
  const text: ClassText = {
    id: context.identifier(variable.id),
    before: [],
    members: [],
    after: [],
    attributes: new Set(),
  };
  const isTuple = isNamedTuple(context, node);
  const type: Type = isTuple ? UNKNOWN : { kind: 'class' };
  context.inference.observe(variable, type);
  const base = baseOf(context, node);
  if (isTuple || node.decorators.length > 0) {
    text.members.push(
      `static __annotations__ = [${fieldsOf(node)
        .map(({ id }) => quoted(id))
        .join(', ')}];`,
    );
  }
  for (const member of node.body) emitMember(context, member, text);
  const definition = `class ${text.id} extends ${base} {\n${text.members.join('\n')}\n}`;
  const isDeclaration = !isTuple && variable.declaration === node.name && !variable.isReassigned;
  const value = isTuple ? context.callRuntime('namedTupleClass', [definition]) : code(`(${definition})`, type);
  const declaration = isDeclaration ? definition : assignName(context, node.name, value);
  const decorations = node.decorators.length > 0 ? [`${decorated(context, node.decorators, text.id)};`] : [];
  return [...text.before, declaration, ...text.after, ...enumSetUp(context, node, text), ...decorations].join('\n');
}
