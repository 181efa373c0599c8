import { arrayType, isFloating, isOrderable, VOID, type ArrayType, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import { allRows, buildVector, rowsWhere, vectorOf } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import { identityOf } from '../../expressions/identity.js';
import { mismatch } from '../../expressions/mismatch.js';
import { orderText, type OrderKey } from '../../expressions/order-key.js';
import { framesOverValid, type Frames } from '../../kernels/frames/frames.js';
import { comparatorFor } from '../../kernels/ordering/compare.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import * as arg from '../arguments.js';
import { uncast } from '../casts/cast.js';
import {
  callText,
  constantOrNull,
  siteText,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { joinParts, textOrBytes, type TextOrBytes } from '../text/text-or-bytes.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';
import { scalaSetHash, sortLikeScalaSet } from './jvm/hash-order.js';
import { slideFrames } from './slide.js';

const collectList: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.any]);
  const type = arrayType(children[0].type, false);
  return aggregateNode(site, children, {
    type,
    sql: callText('collect_list', children, site.distinct),
    nullable: false,
    buffer: 'object',
    over([all], allFrames) {
      const [values, { starts, ends }] = withoutNulls(all, allFrames);
      const items = values.toArray();
      return buildVector(type, starts.length, (i) => items.slice(starts[i], ends[i]));
    },
  });
};

function distinctValues(type: ArrayType, all: Vector, allFrames: Frames): Vector {
  const [values, frames] = withoutNulls(all, allFrames);
  const { ids, firstRows } = groupRows([values], values.length);
  const hasSignedZero = isFloating(type.element);
  // Adding 0 turns -0 into 0, which Spark takes for the same value.
  const items = Array.from(firstRows, (row) => (hasSignedZero ? (values.get(row) as number) + 0 : values.get(row)));
  const hashes = items.map((item) => scalaSetHash(item, type.element));
  const counts = new Int32Array(items.length);
  const present = new Set<number>();
  return slideFrames(type, frames, {
    move(row, step) {
      if ((counts[ids[row]] += step) === 0) present.delete(ids[row]);
      else present.add(ids[row]);
    },
    result(i) {
      // The table makes room for a value before it finds out that it has it already.
      const endsInRepeat = counts[ids[frames.ends[i] - 1]] > 1;
      return sortLikeScalaSet([...present], hashes, present.size + Number(endsInRepeat)).map((id) => items[id]);
    },
  });
}

function setTypeFor(site: CallSite, element: DataType): ArrayType {
  if (isOrderable(element) || element.kind === 'calendar_interval') return arrayType(element, false);
  throw mismatch('UNSUPPORTED_INPUT_TYPE', siteText(site), 'maps cannot be compared');
}

const collectSet: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.any]);
  const type = setTypeFor(site, children[0].type);
  const over = ([values]: readonly Vector[], frames: Frames): Vector => distinctValues(type, values, frames);
  return aggregateNode(site, children, { type, nullable: false, buffer: 'object', over });
};

const collectUnion: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.ofKind('an array', 'array')]);
  const type = setTypeFor(site, (children[0].type as ArrayType).element);
  const over = ([input]: readonly Vector[], { starts, ends, shape }: Frames): Vector => {
    const arrays = input.toArray().map((array) => (array ?? []) as Datum[]);
    const offsets = [0];
    for (const array of arrays) offsets.push(offsets[offsets.length - 1] + array.length);
    const frames = { starts: starts.map((row) => offsets[row]), ends: ends.map((row) => offsets[row]), shape };
    return distinctValues(type, vectorOf(type.element, arrays.flat()), frames);
  };
  return aggregateNode(site, children, { type, nullable: false, buffer: 'object', over });
};

function rowComparator(keys: readonly OrderKey[], vectors: readonly Vector[]): (left: number, right: number) => number {
  const comparators = vectors.map((vector) => comparatorFor(vector.type));
  return (left, right) => {
    for (const [position, { ascending, nullsFirst }] of keys.entries()) {
      const [a, b] = [vectors[position].get(left), vectors[position].get(right)];
      const byNull = (Number(b === null) - Number(a === null)) * (nullsFirst ? 1 : -1);
      const order = a === null || b === null ? byNull : comparators[position](a, b) * (ascending ? 1 : -1);
      if (order !== 0) return order;
    }
    return 0;
  };
}

const listAggregate: FunctionDefinition = (site) => {
  const separator = arg.either(arg.ofKind('NULL', 'void'), textOrBytes);
  const args = arg.check(site, [textOrBytes, arg.optional(separator, VOID, null)]);
  const [input, delimiter] = args;
  const keys = site.withinGroup;
  const order = keys.length > 0 ? ` WITHIN GROUP (ORDER BY ${keys.map(orderText).join(', ')})` : '';
  const sql = callText(keys.length > 0 ? 'listagg' : site.name, args, site.distinct) + order;
  const between = constantOrNull(site, delimiter, 'the delimiter') as TextOrBytes | null;
  if (delimiter.type.kind !== 'void' && delimiter.type.kind !== input.type.kind) {
    throw mismatch('DATA_DIFF_TYPES', sql, 'the values and the delimiter must both be strings, or both binary');
  }
  if (site.distinct && keys.some(({ node }) => identityOf(uncast(node)) !== identityOf(uncast(input)))) {
    const condition = 'INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT';
    throw new AnalysisException(condition, `With DISTINCT, \`${site.name}\` can be ordered only by its argument.`);
  }

  return aggregateNode(site, [input, ...keys.map(({ node }) => node)], {
    type: input.type,
    sql,
    buffer: 'object',
    needsWholePartition: keys.length > 0,
    over([values, ...keyValues], allFrames) {
      const valid = values.validity();
      const frames = framesOverValid(allFrames, valid);
      const { starts, ends } = frames;
      const present = valid ? rowsWhere(valid) : allRows(values.length);
      const compare = rowComparator(keys, keyValues);
      const joined = (i: number): Datum => {
        const rows = Array.from(present.subarray(starts[i], ends[i])).sort(compare);
        const parts = rows.map((row) => values.get(row) as TextOrBytes);
        return joinParts(between === null ? parts : parts.flatMap((part) => [between, part]).slice(1));
      };
      return slideFrames(input.type, frames, { move() {}, result: (i) => (starts[i] < ends[i] ? joined(i) : null) });
    },
  });
};

export const collectingAggregates: FunctionTable = {
  collect_list: collectList,
  array_agg: collectList,
  collect_set: collectSet,
  collect_union: collectUnion,
  listagg: listAggregate,
  string_agg: listAggregate,
};
