/** What a SQL function's argument may be, and the cast that Spark adds for it. Import as `* as arg`. */
import * as types from '../../core/data-type.js';
import type { DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { AnalysisException } from '../../core/errors.js';
import type { Long } from '../../core/long.js';
import { sameType, sqlTypeName } from '../../core/type-names.js';
import { canCast } from './casts/cast-rules.js';
import { coerce } from './casts/cast.js';
import { literalNode } from '../expressions/literal.js';
import { unexpectedInput } from '../expressions/mismatch.js';
import type { Node } from '../expressions/node.js';
import type { CallSite } from './definition.js';

/** `Value` is how the argument reaches the function's `compute`. */
export interface Argument<Value> {
  readonly expected: string;
  /** The type to bring the argument to, or `undefined` if it will not do. */
  readonly target: (type: DataType, ansi: boolean) => DataType | undefined;
  /** For an argument that may be left out: the literal that stands in for it, or null for none. */
  readonly fallback?: Node | null;
  readonly value?: Value;
}

export type ValuesOf<List> = { -readonly [K in keyof List]: List[K] extends Argument<infer Value> ? Value : never };

function castsImplicitly(from: DataType, to: DataType, ansi: boolean): boolean {
  if (from.kind === 'void' || sameType(from, to)) return true;
  if (from.kind === 'array' && to.kind === 'array') return castsImplicitly(from.element, to.element, ansi);
  if (types.isNested(from) || types.isNested(to)) return false;
  if (to.kind === 'string') return from.kind !== 'calendar_interval';
  if (from.kind === 'string')
    return canCast(from, to, ansi) && !types.isInterval(to) && (ansi || to.kind !== 'boolean');
  if (types.isInterval(from)) return from.kind === to.kind;
  return [types.isNumeric, types.isDateOrTimestamp].some((family) => family(from) && family(to));
}

/** Anything that Spark casts to `type` unasked. */
export function ofType<Value = Datum>(type: DataType): Argument<Value> {
  return {
    expected: sqlTypeName(type),
    target: (from, ansi) => (castsImplicitly(from, type, ansi) ? type : undefined),
  };
}

/** Types that pass `test`, as they are. */
export function matching<Value = Datum>(expected: string, test: (type: DataType) => boolean): Argument<Value> {
  return { expected, target: (type) => (test(type) ? type : undefined) };
}

/** Types of these kinds, as they are. */
export function ofKind<Value = Datum>(expected: string, ...kinds: DataType['kind'][]): Argument<Value> {
  return matching(expected, ({ kind }) => kinds.includes(kind));
}

/** The argument, or a bare NULL, which is given this type. */
export function orNullAs<Value>(type: DataType, argument: Argument<Value>): Argument<Value> {
  return { ...argument, target: (from, ansi) => (from.kind === 'void' ? type : argument.target(from, ansi)) };
}

/** A choice that takes the argument as it is; failing that, the first that it can be cast to. */
export function either<Value = Datum>(...choices: readonly Argument<unknown>[]): Argument<Value> {
  return {
    expected: choices.map((choice) => choice.expected).join(' or '),
    target(type, ansi) {
      const targets = choices.map((choice) => choice.target(type, ansi));
      return targets.find((target) => target && sameType(target, type)) ?? targets.find((target) => target);
    },
  };
}

/** May be left out, and then is this literal, which shows in the generated name. */
export function optional<Value>(argument: Argument<Value>, type: DataType, value: Datum): Argument<Value> {
  return { ...argument, fallback: literalNode(type, value) };
}

/** May be left out, and then is absent. */
export function omittable<Value>(argument: Argument<Value>): Argument<Value | undefined> {
  return { ...argument, fallback: null };
}

export const any = matching('any type', () => true);
export const boolean = ofType<boolean>(types.BOOLEAN);
export const integer = ofType<number>(types.INTEGER);
export const long = ofType<Long>(types.LONG);
export const double = ofType<number>(types.DOUBLE);
export const string = ofType<string>(types.STRING);
export const binary = ofType<Uint8Array>(types.BINARY);
export const date = ofType<number>(types.DATE);
export const timestamp = ofType<Long>(types.TIMESTAMP);
/** For the functions that have Spark cast nothing but a bare NULL. */
export const exactString = orNullAs(types.STRING, ofKind<string>('STRING', 'string'));
export const exactBoolean = orNullAs(types.BOOLEAN, ofKind<boolean>('BOOLEAN', 'boolean'));

export const exactInteger = ofKind<number>('INT', 'integer');
export const integral = matching<Long>('an integer type', types.isIntegral);
export const anyInteger = orNullAs(types.INTEGER, integral);
export const interval = matching<Long>('an interval', types.isInterval);

/** Any number as it is; a string or a null becomes a double. */
export const numeric: Argument<Long> = {
  expected: 'a number',
  target(type) {
    if (types.isNumeric(type)) return type;
    return type.kind === 'string' || type.kind === 'void' ? types.DOUBLE : undefined;
  },
};

export function checkCount(site: CallSite, min: number, max = min): void {
  const count = site.args.length + site.lambdas.length;
  if (count >= min && count <= max) return;
  const range = max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const expected = min === max ? min : range;
  throw new AnalysisException(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `\`${site.name}\` takes ${expected} arguments but got ${count}.`,
  );
}

/** One argument, cast as Spark would. `sql` names the whole call in the error. */
export function accept(site: CallSite, node: Node, argument: Argument<unknown>, sql?: string): Node {
  const target = argument.target(node.type, site.settings.ansi);
  if (target) return coerce(node, target, site.settings);
  throw unexpectedInput(sql ?? `${site.name}(${site.args.map((arg) => arg.sql).join(', ')})`, node, argument.expected);
}

/** The call's arguments, counted, cast and with their defaults. */
export function check(site: CallSite, parameters: readonly Argument<unknown>[]): Node[] {
  checkCount(site, parameters.filter((parameter) => parameter.fallback === undefined).length, parameters.length);
  return parameters.flatMap((parameter, position) => {
    const node = site.args[position] ?? parameter.fallback;
    return node ? [accept(site, node, parameter)] : [];
  });
}
