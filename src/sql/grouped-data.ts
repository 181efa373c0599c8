import * as is from '../core/checkers.js';
import { isNumeric } from '../core/data-type.js';
import { AnalysisException, AssertionError } from '../core/errors.js';
import { required, signature } from '../core/signature.js';
import { quoteIdentifier, simpleString } from '../core/type-names.js';
import { dictEntries, type Dict } from '../core/value.js';
import type { Aggregate } from '../plan/relation.js';
import { column } from './column-arguments.js';
import type { Column } from './column.js';
import type { DataFrame } from './dataframe/dataframe.js';
import * as F from './functions/index.js';
import { inSparkMapOrder } from './hash-order.js';

/** Aggregates, or one dict from a column's name to a function's: `{ v: 'avg' }`. */
export type AggregateArguments = Column[] | [Dict<string>];

type Groups = Pick<Aggregate, 'keys' | 'groupingSets' | 'pivot'>;

const AGG = signature('agg', required('exprs', is.listOf(column)));
const AGG_DICT = signature('agg', required('exprs', is.dictOf(is.string)));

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
    if (exprs.length > 1 || !dictEntries(exprs[0])) return this.#aggregate(exprs as Column[]);
    const functions = AGG_DICT.bind(exprs).exprs;
    const aggregates = inSparkMapOrder([...functions.keys()]).map((name) => {
      const functionName = (functions.get(name) as string).toLowerCase();
      return F.call_function(SYNONYMS.get(functionName) ?? functionName, name);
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

  #eachNumeric(functionName: string, cols: readonly string[]): DataFrame {
    const frame = this.#frame;
    const other = cols.length > 0 ? frame.select(cols)._fields.find((field) => !isNumeric(field.type)) : undefined;
    if (other) {
      const problem = `${functionName}() needs numeric columns, but \`${other.name}\` is ${simpleString(other.type)}.`;
      throw new AnalysisException('_LEGACY_ERROR_TEMP_1323', problem);
    }
    const numeric = frame._fields.filter((field) => isNumeric(field.type)).map((field) => quoteIdentifier(field.name));
    return this.#aggregate((cols.length > 0 ? cols : numeric).map((name) => F.call_function(functionName, name)));
  }

  #aggregate(columns: readonly Column[]): DataFrame {
    const aggregates = AGG.bind([columns]).exprs;
    return this.#frame._derive({ kind: 'aggregate', input: this.#frame._plan, ...this.#groups, aggregates });
  }
}
