/** Functions that make several rows of one. */
import {
  asNullable,
  INTEGER,
  structType,
  VOID,
  type ArrayType,
  type Field,
  type StructType,
} from '../../../core/data-type.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import { sameType, sqlTypeName } from '../../../core/type-names.js';
import { widestType } from '../casts/wider-type.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { GeneratorNode, Node } from '../../expressions/node.js';
import { checkRowCount } from '../../expressions/limits.js';
import * as arg from '../arguments.js';
import {
  positiveConstant,
  siteText,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { arrayTypeOf, type Items } from './arguments.js';
import { zipItems } from './constructors.js';
import { entryFields } from './maps.js';

const POSITION: Field = { name: 'pos', type: INTEGER, nullable: false };

const arrayOrMap = arg.ofKind('an array or a map', 'array', 'map');
const arrayOfStructs = arg.matching(
  'an array of structs',
  (type) => type.kind === 'array' && type.element.kind === 'struct',
);

/** A function whose name ends in `_outer` keeps a row that makes none. */
export function generatorNode(
  site: CallSite,
  children: readonly Node[],
  fields: readonly Field[],
  generate: GeneratorNode['generate'],
): GeneratorNode {
  const outer = site.name.endsWith('_outer');
  return {
    kind: 'generator',
    type: fields.length === 1 ? fields[0].type : structType(fields),
    nullable: false,
    sql: siteText(site),
    children,
    fields,
    outer,
    generate,
  };
}

function rowsOfArray([items]: Items): Items[] {
  return items === null ? [] : (items as Items).map((item) => [item]);
}

function rowsOfMap([map]: Items): Items[] {
  return map === null ? [] : zipItems((map as MapDatum).keys, (map as MapDatum).values);
}

function itemFields({ element, containsNull }: ArrayType): Field[] {
  return [{ name: 'col', type: element, nullable: containsNull }];
}

function explode(withPosition: boolean): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [arrayOrMap]);
    const [{ type }] = children;
    const [fields, rowsOf] =
      type.kind === 'map' ? [entryFields(type), rowsOfMap] : [itemFields(type as ArrayType), rowsOfArray];
    if (!withPosition) return generatorNode(site, children, fields, rowsOf);
    const numberedRows = (values: Items): Items[] => rowsOf(values).map((row, position) => [position, ...row]);
    return generatorNode(site, children, [POSITION, ...fields], numberedRows);
  };
}

const inline: FunctionDefinition = (site) => {
  const children = arg.check(site, [arrayOfStructs]);
  const { element, containsNull } = arrayTypeOf(children[0]);
  const { fields } = (containsNull ? asNullable(element) : element) as StructType;
  return generatorNode(site, children, fields, ([structs]) =>
    ((structs ?? []) as (Items | null)[]).map((row) => row ?? []),
  );
};

/** The type of one of `stack`'s columns, from the values that go into it. */
function stackedField(site: CallSite, values: readonly Node[], position: number): Field {
  const types = values.map((node) => node.type).filter((type) => type.kind !== 'void');
  const other = types.find((type) => !sameType(type, types[0]));
  if (!other) return { name: `col${position}`, type: widestType(types, site.settings.ansi) ?? VOID, nullable: true };
  const reason = `column ${position} would hold both ${sqlTypeName(types[0])} and ${sqlTypeName(other)}`;
  throw mismatch('STACK_COLUMN_DIFF_TYPES', siteText(site), reason);
}

const stack: FunctionDefinition = (site) => {
  arg.checkCount(site, 2, Infinity);
  const [count, ...children] = site.args;
  const length = positiveConstant(site, arg.accept(site, count, arg.exactInteger), 'the number of rows');
  const width = Math.ceil(children.length / length);
  const fields = Array.from({ length: width }, (_, position) =>
    stackedField(
      site,
      children.filter((_, i) => i % width === position),
      position,
    ),
  );
  return generatorNode(site, children, fields, (values: readonly Datum[]) => {
    checkRowCount(length, 'the output of stack');
    return Array.from({ length }, (_, row) => values.slice(row * width, (row + 1) * width));
  });
};

export const generatorFunctions: FunctionTable = {
  explode: explode(false),
  explode_outer: explode(false),
  posexplode: explode(true),
  posexplode_outer: explode(true),
  inline,
  inline_outer: inline,
  stack,
};
