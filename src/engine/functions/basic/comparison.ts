import {
  BOOLEAN,
  isIntegral,
  isNumeric,
  isOrderable,
  LONG,
  type DataType,
  type DecimalType,
} from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { asStoredNumbers, storedNumber } from '../../../core/decimal-vector.js';
import { rescale } from '../../../core/decimal.js';
import { fitsIntegral, toLong } from '../../../core/long.js';
import { sqlTypeName } from '../../../core/type-names.js';
import { bothValid } from '../../../core/vector-builder.js';
import { BooleanVector, ConstantVector, SequenceVector, type Vector } from '../../../core/vector.js';
import { constantValue, evaluate } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { mapRows } from '../../expressions/map-rows.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { LiteralNode, Node } from '../../expressions/node.js';
import { nullAwareNode, strictNode } from '../../expressions/row-wise.js';
import { isFoldable } from '../../expressions/tree.js';
import { comparatorFor, compareDoubles, equalityKey } from '../../kernels/ordering/compare.js';
import * as arg from '../arguments.js';
import { coerce, unify } from '../casts/cast.js';
import { callText, siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { besideDecimal, besideString, namedLike, unifyOperands } from '../operands.js';
import { negate } from './logic.js';

/** The answer when the left side is less, equal and greater. */
type Outcomes = readonly [less: 0 | 1, equal: 0 | 1, greater: 0 | 1];

export function checkOrderable(type: DataType, sql: string): void {
  if (!isOrderable(type)) throw mismatch('INVALID_ORDERING_TYPE', sql, `${sqlTypeName(type)} has no order`);
}

/** Finds the largest value for a direction of 1, and the smallest for -1. Nulls are skipped. */
export function extremeFinder(type: DataType, direction: 1 | -1, sql: string): (values: readonly Datum[]) => Datum {
  checkOrderable(type, sql);
  const compare = comparatorFor(type);
  const better = (best: Datum, value: Datum): Datum =>
    value !== null && (best === null || compare(value, best) * direction > 0) ? value : best;
  return (values) => values.reduce(better, null);
}

/** The two sides of a comparison, in one type. */
function comparable(site: CallSite, sql: string, isEquality: boolean): Node[] {
  arg.checkCount(site, 2);
  const { settings } = site;
  const adapt = (node: Node, other: Node): Node => {
    const countsAsNumber = isEquality && !settings.ansi && node.type.kind === 'boolean' && isNumeric(other.type);
    if (countsAsNumber) return coerce(node, other.type, settings);
    return besideDecimal(besideString(node, other, settings), other, settings);
  };
  const [left, right] = [site.args[0], namedLike(site.args[1], site.args[0], settings)];
  const { type, nodes } = unifyOperands([adapt(left, right), adapt(right, left)], sql, settings);
  if (!isEquality || type.kind !== 'calendar_interval') checkOrderable(type, sql);
  return nodes;
}

function compareVectors(left: Vector, right: Vector, outcomes: Outcomes): Vector | undefined {
  const constant = right instanceof ConstantVector ? storedNumber(right.value) : undefined;
  if (left instanceof SequenceVector && left.step === 1 && Number.isInteger(constant)) {
    const equalAt = (constant as number) - left.start;
    const values = new Uint8Array(left.length).fill(outcomes[2]).fill(outcomes[0], 0, Math.max(equalAt, 0));
    if (equalAt >= 0 && equalAt < left.length) values[equalAt] = outcomes[1];
    return new BooleanVector(values);
  }
  const first = asStoredNumbers(left);
  const second = constant === undefined ? first && asStoredNumbers(right) : undefined;
  if (!first || (constant === undefined && !second)) return undefined;
  const values = second
    ? compareNumbers(first.values, second.values, outcomes)
    : compareWith(first.values, constant as number, outcomes);
  return new BooleanVector(values, bothValid(first.valid, second?.valid ?? null));
}

function compareWith(left: Float64Array, constant: number, [less, equal, greater]: Outcomes): Uint8Array {
  const values = new Uint8Array(left.length);
  if (Number.isNaN(constant)) return values.map((_, row) => (Number.isNaN(left[row]) ? equal : less));
  // NaN fails both tests, and so is the greatest.
  const outcomeOf = Uint8Array.of(greater, equal, less);
  for (let row = 0; row < values.length; row++)
    values[row] = outcomeOf[+(left[row] <= constant) + +(left[row] < constant)];
  return values;
}

function compareNumbers(left: Float64Array, right: Float64Array, outcomes: Outcomes): Uint8Array {
  const [less, equal, greater] = outcomes;
  const values = new Uint8Array(left.length);
  for (let row = 0; row < values.length; row++) {
    const a = left[row];
    const b = right[row];
    if (a === a && b === b) values[row] = (+(a < b) & less) | (+(a === b) & equal) | (+(a > b) & greater);
    else values[row] = outcomes[compareDoubles(a, b) + 1];
  }
  return values;
}

/**
 * Beside an integer, Spark rounds a decimal literal in the way that keeps the answer: `n > 1.5` is named `n > 1`.
 * One beyond every long settles the answer, even for null.
 */
function againstDecimalLiteral(site: CallSite, symbol: string, outcomes: Outcomes): Node | undefined {
  const side = site.args.findIndex(
    (node) => node.kind === 'literal' && node.type.kind === 'decimal' && node.value !== null,
  );
  if (symbol === '=' || side < 0 || site.args.length !== 2 || !isIntegral(site.args[1 - side].type)) return undefined;
  const [less, equal, greater] = outcomes;
  const { type, value } = site.args[side] as LiteralNode & { type: DecimalType; value: bigint };
  const roundsDown = (less === equal) === (side === 1);
  const whole = toLong(rescale(value, type.scale, 0, roundsDown ? 'floor' : 'ceiling'));
  if (!fitsIntegral(whole, 'long')) return literalNode(BOOLEAN, (whole > 0 === (side === 1) ? less : greater) === 1);
  return comparison(symbol, outcomes)({ ...site, args: site.args.with(side, literalNode(LONG, whole)) });
}

function comparison(symbol: string, outcomes: Outcomes): FunctionDefinition {
  return (site) => {
    const rounded = againstDecimalLiteral(site, symbol, outcomes);
    if (rounded) return rounded;
    const sql = `(${site.args[0]?.sql} ${symbol} ${site.args[1]?.sql})`;
    const children = comparable(site, sql, symbol === '=');
    return comparisonNode(symbol, outcomes, children, sql);
  };
}

function comparisonNode(symbol: string, outcomes: Outcomes, children: readonly Node[], sql: string): Node {
  const compare = comparatorFor(children[0].type);
  return strictNode({
    type: BOOLEAN,
    sql,
    call: symbol,
    children,
    compute: (left: Datum, right: Datum) => outcomes[Math.sign(compare(left, right)) + 1] === 1,
    kernel: (left, right) => compareVectors(left, right, outcomes),
  });
}

/** `left = right`, for sides of one type. */
export function equalTo(left: Node, right: Node): Node {
  return comparisonNode('=', [0, 1, 0], [left, right], `(${left.sql} = ${right.sql})`);
}

function nullSafeEqual(site: CallSite, sql: string): Node {
  const children = comparable(site, sql, true);
  const compare = comparatorFor(children[0].type);
  const compute = (a: Datum, b: Datum): boolean => (a === null || b === null ? a === b : compare(a, b) === 0);
  return nullAwareNode({ type: BOOLEAN, sql, call: '<=>', children, nullable: false, compute });
}

function isIn(site: CallSite): Node {
  arg.checkCount(site, 1, Infinity);
  const sql = `(${site.args[0].sql} IN ${callText('', site.args.slice(1))})`;
  const { type, nodes } = unify(
    site.args.map((node) => namedLike(node, site.args[0], site.settings)),
    sql,
    site.settings,
  );
  checkOrderable(type, sql);
  const choices = nodes.slice(1);
  const nullable = nodes.some((node) => node.nullable);
  const answer = (key: Datum, keys: ReadonlySet<unknown>): boolean | null => {
    if (key === null) return keys.size === 0 && site.settings.ansi ? false : null;
    return keys.has(equalityKey(key)) || (keys.has(null) ? null : false);
  };
  if (!choices.every(isFoldable)) {
    const compute = (key: Datum, ...others: Datum[]): Datum => answer(key, new Set(others.map(equalityKey)));
    return nullAwareNode({ type: BOOLEAN, sql, children: nodes, nullable, compute });
  }
  const owner = {};
  return {
    kind: 'compute',
    type: BOOLEAN,
    sql,
    nullable,
    children: nodes,
    compute([tested, ...listed], batch) {
      const values = evaluate(tested, batch);
      const keys = batch.query.state.of(
        owner,
        () => new Set(listed.map((node) => equalityKey(constantValue(node, batch.query)))),
      );
      return mapRows(BOOLEAN, [values], batch.length, (row) => answer(values.get(row), keys));
    },
  };
}

const equal = comparison('=', [0, 1, 0]);

export const comparisonFunctions: FunctionTable = {
  '=': equal,
  '==': equal,
  '!=': (site) => negate(equal(site)),
  '<>': (site) => negate(equal(site)),
  '<': comparison('<', [1, 0, 0]),
  '<=': comparison('<=', [1, 1, 0]),
  '>': comparison('>', [0, 0, 1]),
  '>=': comparison('>=', [0, 1, 1]),
  '<=>': (site) => nullSafeEqual(site, `(${site.args[0]?.sql} <=> ${site.args[1]?.sql})`),
  equal_null: (site) => nullSafeEqual(site, siteText(site)),
  in: isIn,
};
