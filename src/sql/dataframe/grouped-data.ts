import * as is from '../../core/checkers.js';
import { onMissingMember } from '../../core/class-composition.js';
import { isNumeric } from '../../core/data-type.js';
import {
  AnalysisException,
  AssertionError,
  NotSupportedError,
  UnsupportedOperationException,
} from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { quoteIdentifier, simpleString } from '../../core/type-names.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { dictEntries, type Dict, type Scalar } from '../../core/value.js';
import { parseColumnPath } from '../../plan/column-path.js';
import { asAggregate } from '../../plan/expression.js';
import type { Aggregate } from '../../plan/relation.js';
import type { ColumnOrName } from '../column/arguments.js';
import { Column } from '../column.js';
import type { DataFrame } from './dataframe.js';
import { expressionText } from '../column/expression-text.js';
import * as F from '../functions/index.js';
import { inSparkMapOrder } from '../local-data/hash-order.js';
import { literalOf } from '../column/literals.js';
import type { DataType } from '../types.js';
import { applyInPandas } from '../udf/pandas-frames.js';
import type { RowFunction } from '../udf/user-defined-function.js';

/** Aggregates, or one dict from a column's name to a function's: `{ v: 'avg' }`. */
export type AggregateArguments = Column[] | [Dict<string>];

type Groups = Pick<Aggregate, 'keys' | 'groupingSets' | 'pivot'>;

const AGG_DICT = signature('agg', required('exprs', is.dictOf(is.string)));

const PIVOT = signature(
  'pivot',
  required('pivot_col', is.string),
  optional('values', is.listOf(is.mapped(is.unchecked<Scalar>(), literalOf))),
);

const KINDS = { rollup: 'Rollup', cube: 'Cube' };
const SYNONYMS = new Map(Object.entries({ average: 'avg', mean: 'avg', std: 'stddev', size: 'count' }));

/** A frame's rows in groups, waiting for an aggregate. */
export class GroupedData {
  readonly #frame: DataFrame;
  readonly #groups: Groups;

  /** @internal */
  constructor(frame: DataFrame, groups: Groups) {
    this.#frame = frame;
    this.#groups = groups;
  }

  /** One row for each group: its keys, then these aggregates. */
  agg(...exprs: AggregateArguments): DataFrame {
    if (exprs.length === 0) throw new AssertionError('agg() needs at least one aggregate');
    if (exprs.length > 1 || !dictEntries(exprs[0])) {
      if (exprs.every((item) => item instanceof Column)) return this.#aggregate(exprs);
      throw new AssertionError('agg() takes Columns one by one, or one dict. Spread a list of them.');
    }
    const functions = AGG_DICT.bind(exprs).exprs;
    const aggregates = inSparkMapOrder([...functions.keys()]).map((name) => {
      const functionName = (functions.get(name) as string).toLowerCase();
      return F.call_function(SYNONYMS.get(functionName) ?? functionName, this.#argument(name));
    });
    return this.#aggregate(aggregates);
  }

  /** The number of rows in each group, as the column `count`. */
  count(): DataFrame {
    return this.#aggregate([F.count(F.lit(1)).alias('count')]);
  }

  /** The sum of these columns, or of every numeric one. */
  sum(...cols: string[]): DataFrame {
    return this.#eachNumeric('sum', cols);
  }

  /** The mean of these columns, or of every numeric one. */
  avg(...cols: string[]): DataFrame {
    return this.#eachNumeric('avg', cols);
  }

  /** The same as `avg`. */
  mean(...cols: string[]): DataFrame {
    return this.avg(...cols);
  }

  /** The smallest value of these columns, or of every numeric one. */
  min(...cols: string[]): DataFrame {
    return this.#eachNumeric('min', cols);
  }

  /** The largest value of these columns, or of every numeric one. */
  max(...cols: string[]): DataFrame {
    return this.#eachNumeric('max', cols);
  }

  /** Gives each value of a column its own column of aggregates. Without `values`, the data is read to find them. */
  pivot(...args: Call<typeof PIVOT>): GroupedData {
    const { pivot_col, values } = PIVOT.bind(args);
    if (this.#groups.pivot)
      throw new UnsupportedOperationException('REPEATED_CLAUSE', 'pivot() can be used only once.');
    if (this.#groups.groupingSets) {
      throw new UnsupportedOperationException(
        'UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY',
        'pivot() must follow groupBy().',
      );
    }
    return new GroupedData(this.#frame, {
      ...this.#groups,
      pivot: { column: this.#frame.col(pivot_col)._expression, values },
    });
  }

  /** Calls `func` now with each group as a `pd` DataFrame, after its key if it takes two arguments. Embedded only. */
  applyInPandas(func: RowFunction, schema: string | DataType | { schema: string | DataType }): DataFrame;
  applyInPandas(...args: unknown[]): DataFrame {
    if (this.#groups.groupingSets || this.#groups.pivot)
      throw new NotSupportedError('applyInPandas() after pivot, rollup or cube');
    return applyInPandas(this.#frame, this.#groups.keys, args);
  }

  toString(): string {
    const { keys, groupingSets, pivot } = this.#groups;
    const columns = this.#frame.dtypes.map(([name, type]) => `${name}: ${type}`);
    const more = columns.length > 2 ? ` ... ${columns.length - 2} more field${columns.length > 3 ? 's' : ''}` : '';
    const sets = typeof groupingSets === 'object' ? 'GroupingSets' : groupingSets && KINDS[groupingSets];
    return (
      `GroupedData[grouping expressions: [${keys.map(expressionText).join(', ')}], ` +
      `value: [${columns.slice(0, 2).join(', ')}${more}], type: ${pivot ? 'Pivot' : (sets ?? 'GroupBy')}]`
    );
  }

  /** Spark gives a struct's field an alias here, which shows in the result's name: `sum(st.x AS x)`. */
  #argument(name: string): ColumnOrName {
    const path = parseColumnPath(name);
    const startsWithColumn = this.#frame.columns.some((column) => column.toLowerCase() === path[0].toLowerCase());
    return path.length > (startsWithColumn ? 1 : 2) ? F.col(name).alias(path[path.length - 1]) : name;
  }

  #eachNumeric(functionName: string, cols: readonly string[]): DataFrame {
    const frame = this.#frame;
    const other = cols.length > 0 ? frame.select(cols)._fields.find((field) => !isNumeric(field.type)) : undefined;
    if (other) {
      const problem = `${functionName}() needs numeric columns, but \`${other.name}\` is ${simpleString(other.type)}.`;
      throw new AnalysisException('_LEGACY_ERROR_TEMP_1323', problem);
    }
    const numeric = frame._fields.filter((field) => isNumeric(field.type)).map((field) => quoteIdentifier(field.name));
    return this.#aggregate(
      (cols.length > 0 ? cols : numeric).map((name) => F.call_function(functionName, this.#argument(name))),
    );
  }

  #aggregate(columns: readonly Column[]): DataFrame {
    const aggregates = columns.map((item) => asAggregate(item._expression));
    return this.#frame._derive({ kind: 'aggregate', input: this.#frame._plan, ...this.#groups, aggregates });
  }
}

onMissingMember(GroupedData, (_, name) => unsupportedMember('GroupedData', name));
