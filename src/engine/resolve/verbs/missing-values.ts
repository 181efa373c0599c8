/** `fillna`, `dropna` and `replace`. */
import { BOOLEAN, isFloating, isNumeric, type DataType } from '../../../core/data-type.js';
import { UnsupportedOperationException } from '../../../core/errors.js';
import { asNumbers } from '../../../core/vector-builder.js';
import { BooleanVector, type Vector } from '../../../core/vector.js';
import { parseColumn, parseColumnPath } from '../../../plan/column-path.js';
import type { Literal } from '../../../plan/expression.js';
import type { DropNulls, FillNulls, Replace } from '../../../plan/verb-relation.js';
import { evaluate } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { idsOf, named, reference, type Attribute, type Node } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { callFunction } from '../../functions/call-function.js';
import { explicitCast } from '../../functions/casts/cast.js';
import { callText } from '../../functions/definition.js';
import { Filter } from '../../operators/filter.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { scopeOf } from '../names/scope.js';

/** Numbers go with every numeric column, and text and booleans with their own kind. */
function suits(value: Literal, type: DataType): boolean {
  return isNumeric(value.type) ? isNumeric(type) : value.type.kind === type.kind;
}

function wholeColumn(input: Operator, name: string, settings: Settings): Attribute {
  const { attribute, fields } = scopeOf(input).require(parseColumnPath(name), settings);
  if (fields.length === 0) return attribute;
  throw new UnsupportedOperationException(
    'UNSUPPORTED_FEATURE.REPLACE_NESTED_COLUMN',
    `Values cannot be replaced in ${name}, which is a field of a struct.`,
  );
}

/** Replaces the columns for which `change` gives a node. */
function changeColumns(input: Operator, change: (column: Attribute) => Node | undefined): Operator {
  const columns = input.output.map((column) => {
    const changed = change(column);
    return changed ? named(changed, column.name) : reference(column);
  });
  return new Project(input, columns);
}

export function resolveFillNulls(relation: FillNulls, context: Context): Operator {
  const { columns, values, perColumn } = relation;
  const { settings } = context;
  const input = context.resolve(relation.input);
  if (perColumn) {
    const valueOf = new Map(columns.map((name, i) => [wholeColumn(input, name, settings).id, values[i]]));
    return changeColumns(input, (column) => filled(column, valueOf.get(column.id), settings));
  }
  const subset = columns.map((name) => scopeOf(input).require(parseColumnPath(name), settings).attribute);
  const chosen = idsOf(columns.length > 0 ? subset : input.output);
  const isFilled = ({ id, type }: Attribute): boolean => chosen.has(id) && suits(values[0], type);
  return changeColumns(input, (column) => filled(column, isFilled(column) ? values[0] : undefined, settings));
}

function constantFor(column: Attribute, { type, value }: Literal, settings: Settings): Node {
  return explicitCast(literalNode(type, value, settings.zone), column.type, settings);
}

function filled(column: Attribute, value: Literal | undefined, settings: Settings): Node | undefined {
  if (!value) return undefined;
  const present = isFloating(column.type)
    ? callFunction('nanvl', [reference(column), literalNode(column.type, null)], settings)
    : reference(column);
  return callFunction('coalesce', [present, constantFor(column, value, settings)], settings);
}

export function resolveReplace({ input: relation, columns, replacements }: Replace, context: Context): Operator {
  const { settings } = context;
  const input = context.resolve(relation);
  const chosen = idsOf(columns.length > 0 ? columns.map((name) => wholeColumn(input, name, settings)) : input.output);
  return changeColumns(input, (column) => {
    if (!chosen.has(column.id) || replacements.length === 0 || !suits(replacements[0][0], column.type))
      return undefined;
    const branches = replacements.flatMap(([from, to]) => [
      callFunction('=', [reference(column), literalNode(from.type, from.value)], settings),
      constantFor(column, to, settings),
    ]);
    return callFunction('when', [...branches, reference(column)], settings);
  });
}

export function resolveDropNulls({ input: relation, columns, minNonNulls }: DropNulls, context: Context): Operator {
  const input = context.resolve(relation);
  const children = binderFor(input, context).bindAll(
    (columns.length > 0 ? columns : ['*']).map((name) => parseColumn(name)),
  );
  const needed = minNonNulls ?? children.length;
  const hasEnough: Node = {
    kind: 'compute',
    type: BOOLEAN,
    nullable: false,
    sql: callText(`atleast${needed}nonnulls`, children),
    children,
    compute(nodes, batch) {
      const counts = new Int32Array(batch.length);
      for (const node of nodes) countPresent(evaluate(node, batch), counts);
      return new BooleanVector(new Uint8Array(counts.map((count) => Number(count >= needed))));
    },
  };
  return new Filter(input, [hasEnough]);
}

/** Adds 1 to the count of each row whose value is neither null nor NaN. */
function countPresent(vector: Vector, counts: Int32Array): void {
  const valid = vector.validity();
  const numbers = isFloating(vector.type) ? asNumbers(vector)?.values : undefined;
  for (let row = 0; row < counts.length; row++) {
    if ((valid === null || valid[row]) && !(numbers && Number.isNaN(numbers[row]))) counts[row]++;
  }
}
