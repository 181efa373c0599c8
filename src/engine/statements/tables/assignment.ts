/** Fits a query's columns to a table's, by Spark's ANSI store assignment. */
import {
  AnalysisException,
  ArithmeticException,
  NotSupportedError,
  SparkRuntimeException,
} from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { TableColumn } from '../../../parser/statements/tables.js';
import { literalNode } from '../../expressions/literal.js';
import { newAttribute, reference, type Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import { sameName, type Settings } from '../../expressions/settings.js';
import { isVolatile } from '../../expressions/tree.js';
import { canStore } from '../../functions/casts/cast-rules.js';
import { coerce } from '../../functions/casts/cast.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { Binder } from '../../resolve/expressions/binder.js';
import type { Context } from '../../resolve/names/context.js';
import { Scope } from '../../resolve/names/scope.js';

/** Spaces past the limit are cut, and anything else there is an error. */
function limited(text: Node, name: string, maxLength: number, isPadded: boolean): Node {
  const compute = (value: string): string => {
    const characters = [...(isPadded && maxLength === 1 ? value.padEnd(1) : value)];
    // Spark would pad the value, and then also whatever a query compares it with.
    if (isPadded && characters.length < maxLength) {
      throw new NotSupportedError(`A value shorter than its column, as in \`${name}\` CHAR(${maxLength}),`);
    }
    if (characters.slice(maxLength).every((extra) => extra === ' ')) return characters.slice(0, maxLength).join('');
    throw new SparkRuntimeException('EXCEED_LIMIT_LENGTH', `\`${name}\` holds at most ${maxLength} characters.`);
  };
  return strictNode({ type: text.type, sql: text.sql, children: [text], compute });
}

function namingOverflow(cast: Node, name: string): Node {
  if (cast.kind !== 'compute') return cast;
  return {
    ...cast,
    compute(children, batch) {
      try {
        return cast.compute(children, batch);
      } catch (error) {
        if (!(error instanceof ArithmeticException)) throw error;
        const problem = `A value is too large for \`${name}\`, which is ${sqlTypeName(cast.type)}.`;
        throw new ArithmeticException('CAST_OVERFLOW_IN_TABLE_INSERT', problem, { cause: error });
      }
    },
  };
}

function stored(value: Node, { name, type, maxLength, isPadded = false }: TableColumn, settings: Settings): Node {
  if (!canStore(value.type, type)) {
    throw new AnalysisException(
      'INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST',
      `\`${name}\` is ${sqlTypeName(type)}, so ${sqlTypeName(value.type)} needs a cast first.`,
    );
  }
  const cast = namingOverflow(coerce(value, type, { ...settings, ansi: true }), name);
  return maxLength === undefined ? cast : limited(cast, name, maxLength, isPadded);
}

/** What the column holds where an insert gives it nothing. */
export function defaultOf(column: TableColumn, context: Context): Node {
  if (!column.default) return literalNode(column.type, null);
  const { value, written } = column.default;
  const invalid = (subCondition: string, problem: string): AnalysisException =>
    new AnalysisException(`INVALID_DEFAULT_VALUE.${subCondition}`, `The default ${written} ${problem}.`);
  const binder = new Binder(context, new Scope([]));
  const node = value.kind === 'column' && !/^current_/i.test(written) ? undefined : binder.bind(value);
  if (!node || isVolatile(node)) throw invalid('NOT_CONSTANT', 'is no constant');
  if (!canStore(node.type, column.type)) throw invalid('DATA_TYPE', `is no ${sqlTypeName(column.type)}`);
  return stored(node, column, context.settings);
}

/** `names` says which of the table's columns each of the input's goes to. The others get their defaults. */
export function assignColumns(
  input: Operator,
  names: readonly string[],
  columns: readonly TableColumn[],
  context: Context,
): Operator {
  const { settings } = context;
  const targets = names.map((name) => {
    const target = columns.find((column) => sameName(column.name, name, settings));
    if (!target)
      throw new AnalysisException('UNRESOLVED_COLUMN.WITH_SUGGESTION', `The table has no column \`${name}\`.`);
    return target;
  });
  if (new Set(targets).size < targets.length) {
    throw new AnalysisException('COLUMN_ALREADY_EXISTS', `(${names.join(', ')}) names a column twice.`);
  }
  if (input.output.length !== names.length) {
    throw new AnalysisException(
      `INSERT_COLUMN_ARITY_MISMATCH.${input.output.length > names.length ? 'TOO_MANY' : 'NOT_ENOUGH'}_DATA_COLUMNS`,
      `There are ${input.output.length} columns of data for (${names.join(', ')}).`,
    );
  }
  const values = columns.map((column) => {
    const source = input.output[targets.indexOf(column)];
    return source ? stored(reference(source), column, settings) : defaultOf(column, context);
  });
  const output = columns.map(({ name, type, metadata }) => newAttribute({ name, type, nullable: true, metadata }));
  return new Project(input, values, output);
}
