/** Random values, in the sequence that Spark gives for a seed on its first partition. */
import { DOUBLE, isNumeric, LONG, STRING, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';
import type { Twister } from '../../../core/twister.js';
import { buildVector } from '../../../core/vector-builder.js';
import { coerce } from '../casts/cast.js';
import { widerType } from '../casts/wider-type.js';
import { constantValue } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { isFoldable } from '../../expressions/tree.js';
import * as arg from '../arguments.js';
import { callText, constantOrNull, siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { twisterFor } from '../../kernels/random/java-random.js';
import { XorShiftRandom } from '../../kernels/random/xorshift.js';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const seedArgument = arg.omittable<Long>({
  expected: 'INT or BIGINT',
  target: ({ kind }) => (['integer', 'long', 'void'].includes(kind) ? LONG : undefined),
});

function seedOf(node: Node | undefined): Long {
  if (!node) return Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
  if (isFoldable(node)) return (constantValue(node) as Long | null) ?? 0;
  throw new AnalysisException('SEED_EXPRESSION_IS_UNFOLDABLE', `The seed "${node.sql}" must be a constant.`);
}

/** Each run of the plan calls `start`, and then draws a value for each row from the function that it gives. */
function drawing(type: DataType, sql: string, start: () => () => Datum): Node {
  return {
    kind: 'compute',
    type,
    sql,
    nullable: false,
    volatile: true,
    children: [],
    compute: (_, batch) => buildVector(type, batch.length, batch.state(start, start)),
  };
}

function xorShiftDrawing(type: DataType, sql: string, seed: Long, draw: (random: XorShiftRandom) => Datum): Node {
  return drawing(type, sql, () => {
    const random = new XorShiftRandom(seed);
    return () => draw(random);
  });
}

function doubles(name: string, draw: (random: XorShiftRandom) => number): FunctionDefinition {
  return (site) => {
    const args = arg.check(site, [seedArgument]);
    return xorShiftDrawing(DOUBLE, callText(name, args), seedOf(args[0]), draw);
  };
}

const uniform: FunctionDefinition = (site) => {
  const bound = arg.matching('a number', (type) => isNumeric(type) || type.kind === 'void');
  const [min, max, seed] = arg.check(site, [bound, bound, seedArgument]);
  const [low, high] = [min, max].map(
    (node) => constantOrNull(site, coerce(node, DOUBLE, site.settings), 'a bound') as number | null,
  );
  if (seed) constantOrNull(site, seed, 'the seed');
  const sql = siteText(site);
  const type = widerType(min.type, max.type, false) as DataType;
  if (low === null || high === null) return { ...literalNode(DOUBLE, null), sql };
  const values = xorShiftDrawing(DOUBLE, sql, seedOf(seed), (random) => low + (high - low) * random.nextDouble());
  return { ...coerce(values, type, site.settings), nullable: false };
};

const randomString: FunctionDefinition = (site) => {
  const [size, seed] = arg.check(site, [arg.integer, seedArgument]);
  const length = Number(constantOrNull(site, size, 'the length'));
  if (seed) constantOrNull(site, seed, 'the seed');
  if (length < 0) throw mismatch('VALUE_OUT_OF_RANGE', siteText(site), 'the length must not be negative');
  return xorShiftDrawing(STRING, siteText(site), seedOf(seed), (random) =>
    Array.from({ length }, () => ALPHABET[Math.abs(random.nextInt() % ALPHABET.length)]).join(''),
  );
};

function nextUuid(random: Twister): string {
  const [first, second, third, fourth] = Array.from({ length: 4 }, () => random.word());
  const words = [first, (second & 0xffff0fff) | 0x4000, (third | 0x80000000) & 0xbfffffff, fourth];
  const digits = words.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

const rand = doubles('rand', (random) => random.nextDouble());

export const randomFunctions: FunctionTable = {
  rand,
  random: rand,
  randn: doubles('randn', (random) => random.nextGaussian()),
  uniform,
  randstr: randomString,
  uuid(site) {
    const seed = seedOf(arg.check(site, [seedArgument])[0]);
    return drawing(STRING, 'uuid()', () => {
      const random = twisterFor(seed);
      return () => nextUuid(random);
    });
  },
};
