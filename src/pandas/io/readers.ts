/** Reading files and tables with Spark's readers. A keyword that a function does not know is an option of the reader. */
import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError } from '../../core/errors.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import type { DataFrameReader } from '../../sql/io/reader.js';
import { SparkSession } from '../../sql/session.js';
import { INDEX_COL } from '../exchange/spark-frames.js';
import type { DataFrame } from '../frame/frame.js';
import { bindWithOptions, type WithOptions } from './format-options.js';

const PATH = required('path', is.oneOrMany(is.string));

const READ_JSON = pythonSignature('read_json', PATH, optional('lines', is.boolean, true), INDEX_COL);
const READ_TABLE = pythonSignature('read_table', required('name', is.string), INDEX_COL);
const READ_PARQUET = pythonSignature(
  'read_parquet',
  PATH,
  optional('columns', is.listOf(is.string)),
  INDEX_COL,
  optional('pandas_metadata', is.boolean, false),
);
const READ_SPARK_IO = pythonSignature(
  'read_spark_io',
  PATH,
  optional('format', is.string, 'parquet'),
  optional('schema', is.unchecked<Parameters<DataFrameReader['schema']>[0]>()),
  INDEX_COL,
);

function reader(): DataFrameReader {
  return SparkSession.builder.getOrCreate().read;
}

/** Reads a JSON object from each line. */
export function read_json(...args: WithOptions<typeof READ_JSON>): DataFrame {
  const [{ path, lines, index_col }, options] = bindWithOptions(READ_JSON, args);
  if (!lines) throw new NotImplementedError('lines=False is not implemented yet.');
  return reader().options(options).format('json').load(path).pandas_api(index_col);
}

/** Reads Parquet. Of `columns`, those that the files lack are left out. */
export function read_parquet(...args: WithOptions<typeof READ_PARQUET>): DataFrame {
  const [{ path, columns, index_col, pandas_metadata }, options] = bindWithOptions(READ_PARQUET, args);
  if (pandas_metadata && !index_col) throw new NotSupportedError('read_parquet() with pandas_metadata');
  const frame = reader().options(options).format('parquet').load(path).pandas_api(index_col);
  return columns ? frame.getitem(columns.filter((name) => frame.columns.includes(name))) : frame;
}

/** Reads any format that Spark's reader knows. */
export function read_spark_io(...args: WithOptions<typeof READ_SPARK_IO>): DataFrame {
  const [{ path, format, schema, index_col }, options] = bindWithOptions(READ_SPARK_IO, args);
  const source = reader().options(options).format(format);
  return (schema ? source.schema(schema as string) : source).load(path).pandas_api(index_col);
}

/** A table or a view of the catalog. */
export function read_table(...args: WithOptions<typeof READ_TABLE>): DataFrame {
  const { name, index_col } = READ_TABLE.bind(args);
  return reader().table(name).pandas_api(index_col);
}
