/** Sorting and shuffling arrays. */
import { BOOLEAN } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { SparkException } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';
import type { Twister } from '../../../core/twister.js';
import { buildVector } from '../../../core/vector-builder.js';
import { evaluate } from '../../expressions/evaluate.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { comparatorFor } from '../../kernels/ordering/compare.js';
import * as arg from '../arguments.js';
import { checkOrderable } from '../basic/comparison.js';
import { callText, constantArgument, scalarNode, siteText } from '../definition.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../definition.js';
import { nextBelow, twisterFor } from '../../kernels/random/java-random.js';
import { array, arrayTypeOf, type Items } from './arguments.js';
import { itemOf, leadingArrays } from './array-lambdas.js';
import { firstLambda, higherOrderNode, LAMBDA_VARIABLE, lambdaText, type Apply } from './lambda.js';

function sorter(site: CallSite, list: Node): (items: Items, ascending: boolean, nullsFirst: boolean) => Items {
  checkOrderable(list.type, siteText(site));
  const compare = comparatorFor(arrayTypeOf(list).element);
  return (items, ascending, nullsFirst) => {
    const values = items.filter((item) => item !== null).sort(ascending ? compare : (a, b) => compare(b, a));
    const nulls = items.filter((item) => item === null);
    return nullsFirst ? [...nulls, ...values] : [...values, ...nulls];
  };
}

const sortArray: FunctionDefinition = (site) => {
  const parameters = [array, arg.optional(arg.exactBoolean, BOOLEAN, true)] as const;
  const [list, direction] = arg.check(site, parameters);
  constantArgument(site, direction, 'the order');
  const sort = sorter(site, list);
  return scalarNode(site, parameters, list.type, (items, ascending) => sort(items, ascending, ascending));
};

/** Spark spells out its default comparator in the column's name. */
function defaultComparatorText(): string {
  const isNull = `(${LAMBDA_VARIABLE} IS NULL)`;
  const compared = (operator: string): string => `(${LAMBDA_VARIABLE} ${operator} ${LAMBDA_VARIABLE})`;
  const branches = [
    `(${isNull} AND ${isNull}), 0`,
    `${isNull}, 1`,
    `${isNull}, -1`,
    `${compared('<')}, -1`,
    `${compared('>')}, 1`,
  ];
  return lambdaText(
    branches.reduceRight((otherwise, branch) => `(IF(${branch}, ${otherwise}))`, '0'),
    2,
  );
}

const sortByComparator: FunctionDefinition = (site) => {
  const args = leadingArrays(site, 1);
  const lambda = firstLambda(site, [itemOf(args[0]), itemOf(args[0])]);
  if (lambda.body.type.kind !== 'integer')
    throw mismatch('UNEXPECTED_RETURN_TYPE', siteText(site), 'the comparator must give an INT');
  const comparator =
    (apply: Apply, row: number) =>
    (left: Datum, right: Datum): number => {
      const [order] = apply([row], [left], [right]);
      if (order === null) throw new SparkException('COMPARATOR_RETURNS_NULL', 'The comparator gave null.');
      return order as number;
    };
  return higherOrderNode(site, {
    type: args[0].type,
    nullable: args[0].nullable,
    args,
    lambdas: [lambda],
    compute: ([arrays], apply) =>
      arrays.map((items, row) => items && (items as Items).toSorted(comparator(apply, row))),
  });
};

const arraySort: FunctionDefinition = (site) => {
  if (site.args.length + site.lambdas.length > 1) return sortByComparator(site);
  const [list] = arg.check(site, [array]);
  const sort = sorter(site, list);
  const node = scalarNode(site, [array], list.type, (items) => sort(items, true, false));
  return { ...node, sql: `array_sort(${list.sql}, ${defaultComparatorText()})` };
};

function shuffled(items: Items, random: Twister): Items {
  const result = [...items];
  for (let i = 0; i < items.length; i++) {
    const place = nextBelow(i + 1, () => random.word() >>> 1);
    result[i] = result[place];
    result[place] = items[i];
  }
  return result;
}

const shuffle: FunctionDefinition = (site) => {
  const [list, seedNode] = arg.check(site, [array, arg.omittable(arg.integral)]);
  const seed = seedNode ? (constantArgument(site, seedNode, 'the seed') as Long) : Math.floor(Math.random() * 2 ** 53);
  const start = (): Twister => twisterFor(seed);
  return {
    kind: 'compute',
    type: list.type,
    nullable: list.nullable,
    sql: callText(site.name, [list]),
    volatile: true,
    children: [list],
    compute([child], batch) {
      const [arrays, random] = [evaluate(child, batch), batch.state(start, start)];
      return buildVector(list.type, batch.length, (row) => {
        const items = arrays.get(row) as Items | null;
        return items && shuffled(items, random);
      });
    },
  };
};

export const orderingFunctions: FunctionTable = { sort_array: sortArray, array_sort: arraySort, shuffle };
