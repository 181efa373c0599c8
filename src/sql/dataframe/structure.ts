import * as is from '../../core/checkers.js';
import { PySparkIndexError } from '../../core/errors.js';
import { host } from '../../core/host.js';
import { INSPECT } from '../../core/python-repr.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { quoteIdentifier, simpleString } from '../../core/type-names.js';
import { tuple } from '../../core/value.js';
import { schemaTree } from '../../display/schema-tree.js';
import { showTable } from '../../display/show-table.js';
import { parseColumn } from '../../plan/column-path.js';
import { Column } from '../column.js';
import { wrapFields, type StructType } from '../types.js';
import { DataFrameBase } from './base.js';

const COL = signature('col', required('name', is.either(is.string, is.integer)));
const COL_REGEX = signature('colRegex', required('colName', is.string));
const PRINT_SCHEMA = signature('printSchema', optional('level', is.integer, 0));

function summaryOf(dtypes: readonly (readonly string[])[]): string {
  return `DataFrame[${dtypes.map(([name, type]) => `${name}: ${type}`).join(', ')}]`;
}

/** A frame's columns and their types. */
export abstract class Structure extends DataFrameBase {
  get columns(): string[] {
    return this._fields.map((field) => field.name);
  }

  get dtypes(): [name: string, type: string][] {
    return this._fields.map((field) => tuple(field.name, simpleString(field.type)));
  }

  get schema(): StructType {
    return wrapFields(this._fields);
  }

  /** This frame's column, by name or position: Python's `df[name]`. It works for names such as `count` too. */
  col(name: string | number): Column {
    const key = COL.bind([name]).name;
    if (typeof key === 'number') {
      const field = this._fields.at(key);
      if (!field) throw new PySparkIndexError('INDEX_OUT_OF_RANGE', `There is no column at position ${key}.`);
      return this.col(quoteIdentifier(field.name));
    }
    const column = parseColumn(key, this._plan);
    // An unknown name fails here, as in PySpark, and not where the column is used.
    if (!this._fields.some((field) => field.name === key))
      this._derive({ kind: 'project', input: this._plan, columns: [column] });
    return new Column(column);
  }

  /** The columns whose names match a Java regular expression, which goes between backticks. */
  colRegex(...args: Call<typeof COL_REGEX>): Column {
    return new Column({ kind: 'column_pattern', pattern: COL_REGEX.bind(args).colName, source: this._plan });
  }

  /** Prints the columns and their types as a tree, to `level` levels if given. */
  printSchema(...args: Call<typeof PRINT_SCHEMA>): void {
    host.write(`${schemaTree(this._fields, PRINT_SCHEMA.bind(args).level)}\n`);
  }

  /** The columns and their types or, with `spark.sql.repl.eagerEval.enabled`, the first rows. */
  override toString(): string {
    const setting = (name: string, fallback: string): string =>
      this.sparkSession.conf.get(`spark.sql.repl.eagerEval.${name}`, fallback);
    if (setting('enabled', 'false').toLowerCase() === 'true') {
      const [rows, truncate] = [Number(setting('maxNumRows', '20')), Number(setting('truncate', '20'))];
      const options = { rows, truncate, vertical: false, zone: this.sparkSession._zone };
      return showTable(this._self.limit(rows + 1)._table(), options);
    }
    return summaryOf(this.dtypes);
  }

  /** Loggers and debuggers inspect at any moment, so this never asks a server. */
  [INSPECT](): string {
    return this.sparkSession._engine.isRemote ? summaryOf(this.dtypes) : this.toString();
  }
}
