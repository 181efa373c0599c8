/** What can stand in FROM: views, subqueries, VALUES and table functions. */
import { LONG, type Field } from '../../../core/data-type.js';
import { AnalysisException, ParseException } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';
import { vectorOf } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import type { FromItem, InlineTable, TableFunction } from '../../../plan/query-relation.js';
import type { NamedTable } from '../../../plan/relation.js';
import { placeOf } from '../../catalog/warehouse.js';
import { constantValue } from '../../expressions/evaluate.js';
import { typesOf } from '../../expressions/mismatch.js';
import { newAttribute, type Node } from '../../expressions/node.js';
import { isFoldable } from '../../expressions/tree.js';
import { coerce } from '../../functions/casts/cast.js';
import type { Operator } from '../../operators/operator.js';
import { Relabel } from '../../operators/relabel.js';
import { TableScan } from '../../operators/scans/table-scan.js';
import { binderFor } from '../expressions/binder.js';
import { tableFunctionCall } from '../expressions/sql-functions.js';
import type { Context } from '../names/context.js';
import { commonTypeWithoutText } from '../relations/common-type.js';

export function resolveTable({ path }: NamedTable, context: Context): Operator {
  const view = context.catalog.require(path, context.settings);
  const input = context.resolveView(view);
  const hasNoDatabase = path.length === 1 && context.catalog.findTemporary(path);
  const database = hasNoDatabase ? undefined : placeOf(path, context.settings).database;
  const qualified = input.output.map((attribute) => ({ ...attribute, qualifier: path.at(-1), database }));
  return new Relabel(input, qualified);
}

export function resolveFromItem({ input: relation, alias, columnNames }: FromItem, context: Context): Operator {
  const input = context.resolve(relation);
  if (columnNames && columnNames.length !== input.output.length) {
    throw new AnalysisException(
      relation.kind === 'table_function' ? 'NUM_TABLE_VALUE_ALIASES_MISMATCH' : 'ASSIGNMENT_ARITY_MISMATCH',
      `(${columnNames.join(', ')}) names ${columnNames.length} columns, but there are ${input.output.length}.`,
    );
  }
  const keepsTableName = relation.kind === 'table' && relation.path.at(-1) === alias;
  const output = input.output.map((column, i) => ({
    ...newAttribute({ ...column, name: columnNames?.[i] ?? column.name }, alias),
    database: keepsTableName ? column.database : undefined,
  }));
  return new Relabel(input, output);
}

export function resolveInlineTable({ rows }: InlineTable, context: Context): Operator {
  const binder = binderFor(context.resolve({ kind: 'one_row' }), context);
  const columns = rows[0].map((_, position) => {
    const cells = rows.map((row) => binder.bind(row[position]));
    return inlineColumn(`col${position + 1}`, cells, context);
  });
  return new TableScan({
    fields: columns.map(({ field }) => field),
    columns: columns.map(({ values }) => values),
    length: rows.length,
  });
}

function inlineColumn(
  name: string,
  cells: readonly Node[],
  { settings, optimizer }: Context,
): { field: Field; values: Vector } {
  const varying = cells.find((cell) => !isFoldable(cell));
  if (varying) {
    throw new AnalysisException(
      'INVALID_INLINE_TABLE.CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE',
      `VALUES holds constants, and "${varying.sql}" is none.`,
    );
  }
  const type = commonTypeWithoutText(cells);
  if (!type) {
    throw new ParseException(
      'INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE',
      `The column \`${name}\` of VALUES mixes ${typesOf([...new Map(cells.map((cell) => [cell.type.kind, cell])).values()])}.`,
    );
  }
  const values = cells.map((cell) => constantValue(coerce(cell, type, settings), optimizer.query));
  return { field: { name, type, nullable: cells.some((cell) => cell.nullable) }, values: vectorOf(type, values) };
}

export function resolveTableFunction({ call }: TableFunction, context: Context): Operator {
  const defined = tableFunctionCall(call, context);
  if (defined) return context.resolve(defined);
  const input = { kind: 'one_row' } as const;
  const binder = binderFor(context.resolve(input), context);
  if (call.name === 'range') return resolveRange(binder.bindAll(call.args), context);
  if (binder.bind(call).kind === 'generator') return context.resolve({ kind: 'project', input, columns: [call] });
  throw new AnalysisException('NOT_A_TABLE_FUNCTION', `\`${call.name}\` makes a value, so it cannot stand in FROM.`);
}

function resolveRange(args: readonly Node[], context: Context): Operator {
  if (args.length < 1 || args.length > 4) {
    throw new AnalysisException(
      'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
      `range takes 1 to 4 arguments, not ${args.length}.`,
    );
  }
  const values = args.map((node) => {
    const value = isFoldable(node) ? constantValue(coerce(node, LONG, context.settings)) : null;
    if (value !== null) return value as Long;
    throw new AnalysisException('NON_FOLDABLE_ARGUMENT', `range takes constant integers, and "${node.sql}" is none.`);
  });
  const [start, end, step = 1] = values.length === 1 ? [0, ...values] : values;
  return context.resolve({ kind: 'range', start, end, step });
}
