/** Random values. With a seed they are the ones that Spark gives on one partition. */
import { optional, signature, type Forms, type Parameter } from '../../../core/signature.js';
import { call, type Expression } from '../../../plan/expression.js';
import { operand } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { literalOf } from '../../column/literals.js';
import { valueParameter } from '../parameters.js';

const seed = optional('seed', operand);

/** A missing seed is drawn here, so that every action on the column sees the same values. */
function seeded<const List extends readonly Parameter<string, never, Expression>[]>(
  name: string,
  ...parameters: List
): (...args: Forms<[...List, typeof seed]>) => Column {
  const declared = signature(name, ...parameters, seed);
  return (...args) => {
    const bound = declared.bind(args) as Record<string, Expression>;
    const chosen = bound.seed ?? literalOf(Math.floor(Math.random() * Number.MAX_SAFE_INTEGER));
    return new Column(call(name, ...parameters.map((parameter) => bound[parameter.name]), chosen));
  };
}

/** Doubles spread evenly from 0 up to 1. */
export const rand = seeded('rand');
/** The same as `rand`. */
export const random = rand;
/** Doubles from the standard normal distribution. */
export const randn = seeded('randn');
/** Numbers spread evenly from `min` up to `max`; whole ones if both bounds are. */
export const uniform = seeded('uniform', valueParameter('min'), valueParameter('max'));
/** Strings of `length` letters and digits. */
export const randstr = seeded('randstr', valueParameter('length'));
/** Version 4 UUIDs, as strings. */
export const uuid = seeded('uuid');
