/** Functions that add to an array, or take part of it. */
import { arrayType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { mismatch } from '../../expressions/mismatch.js';
import { nullAwareNode, strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import {
  scalar,
  scalarNode,
  siteText,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { array, arrayAndElement, arrayTypeOf, checkNotZero, smallInteger, type Items } from './arguments.js';
import { search } from './lookups.js';
import { lengthCheck } from './size-limit.js';

function adding(add: (items: Items, value: Datum) => Items): FunctionDefinition {
  return (site) => {
    const [target, added] = arg.check(site, [array, arg.any]);
    const children = arrayAndElement(site, target, added);
    const compute = (items: Items | null, value: Datum): Datum => items && add(items, value);
    return nullAwareNode({
      type: arrayType(children[1].type),
      sql: siteText(site),
      children,
      nullable: target.nullable,
      compute,
    });
  };
}

/** A position beyond either end is reached by padding with nulls. */
function insert(items: Items | null, position: number | null, value: Datum): Datum {
  if (items === null || position === null) return null;
  checkNotZero(position);
  const padding = new Array<Datum>(Math.max(Math.abs(position) - 1 - items.length, 0)).fill(null);
  if (position > 0) return items.concat(padding).toSpliced(position - 1, 0, value);
  const padded = padding.concat(items);
  return padded.toSpliced(padded.length + position + 1, 0, value);
}

function slice(items: Items, start: number, length: number): Items {
  if (start === 0)
    throw new SparkRuntimeException('INVALID_PARAMETER_VALUE.START', 'A slice starts at 1 or -1, not 0.');
  if (length < 0)
    throw new SparkRuntimeException('INVALID_PARAMETER_VALUE.LENGTH', `A slice cannot have a length of ${length}.`);
  const offset = start > 0 ? start - 1 : items.length + start;
  return offset < 0 ? [] : items.slice(offset, offset + length);
}

const arrayOfArrays = arg.matching<readonly (Items | null)[]>(
  'an array of arrays',
  (type) => type.kind === 'array' && type.element.kind === 'array',
);

const flatten: FunctionDefinition = (site) => {
  const { element, containsNull } = arrayTypeOf(arg.check(site, [arrayOfArrays])[0]);
  const lengthOf = (arrays: (Items | null)[] | null): number =>
    (arrays ?? []).reduce((total, items) => total + (items?.length ?? 0), 0);
  const options = { nullable: containsNull || undefined, kernel: lengthCheck('FUNCTION', lengthOf) };
  return scalarNode(
    site,
    [arrayOfArrays],
    element,
    (arrays) => (arrays.includes(null) ? null : arrays.flat()),
    options,
  );
};

/** For the two functions that report this under a condition of their own. */
function refuseNonArray(site: CallSite, argumentCount: number): void {
  arg.checkCount(site, argumentCount);
  if (['array', 'void'].includes(site.args[0].type.kind)) return;
  throw mismatch('ARRAY_FUNCTION_DIFF_TYPES', siteText(site), 'the first argument is no array');
}

export const editingFunctions: FunctionTable = {
  array_append: adding((items, value) => [...items, value]),
  array_prepend: adding((items, value) => [value, ...items]),
  array_insert(site) {
    refuseNonArray(site, 3);
    const [target, position, added] = arg.check(site, [array, smallInteger, arg.any]);
    const [items, value] = arrayAndElement(site, target, added);
    return nullAwareNode({
      type: arrayType(value.type),
      sql: siteText(site),
      children: [items, position, value],
      nullable: items.nullable || position.nullable,
      kernel: lengthCheck('FUNCTION', (old: Items | null, at: number | null) => (old ? Math.abs(at ?? 0) : 0)),
      compute: insert,
    });
  },
  array_remove(site) {
    refuseNonArray(site, 2);
    const { children, equalTo } = search(site, 'exact');
    const compute = (items: Items, value: Datum): Items => {
      const isRemoved = equalTo(value);
      return items.filter((item) => !isRemoved(item));
    };
    return strictNode({ type: children[0].type, sql: siteText(site), children, compute });
  },
  array_compact: scalar(
    [array],
    ([items]) => arrayType(arrayTypeOf(items).element, false),
    (items) => items.filter((item) => item !== null),
  ),
  slice: scalar([array, arg.integer, arg.integer], ([items]) => items.type, slice),
  flatten,
};
