import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError, ValueError } from '../../core/errors.js';
import { host } from '../../core/host.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { INDEX_COL } from '../exchange/spark-frames.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { PandasObject } from '../model/pandas-object.js';
import { bindWithOptions, type FormatOptions, type WithOptions } from './format-options.js';
import { csvText, jsonRecords } from './local-text.js';
import { FORMAT, MODE, PARTITION_COLS, writerOf, type Destination } from './spark-writer.js';

const PATH = optional('path', is.string);
const NUM_FILES = optional('num_files', is.integer);
const COMPRESSION = optional('compression', is.string);

const TO_CSV = pythonSignature(
  'to_csv',
  PATH,
  optional('sep', is.string, ','),
  optional('na_rep', is.string, ''),
  optional('columns', arg.labels),
  optional('header', is.either(is.boolean, is.listOf(is.string)), true),
  optional('quotechar', is.string, '"'),
  optional('date_format', is.string),
  optional('escapechar', is.string),
  NUM_FILES,
  MODE,
  PARTITION_COLS,
  INDEX_COL,
  optional('index', is.boolean, true),
);
const TO_JSON = pythonSignature(
  'to_json',
  PATH,
  COMPRESSION,
  NUM_FILES,
  MODE,
  optional('orient', is.string),
  optional('lines', is.boolean),
  PARTITION_COLS,
  INDEX_COL,
);
const TO_PARQUET = pythonSignature(
  'to_parquet',
  required('path', is.string),
  MODE,
  PARTITION_COLS,
  COMPRESSION,
  INDEX_COL,
);

const TO_TABLE = pythonSignature('to_table', required('name', is.string), FORMAT, MODE, PARTITION_COLS, INDEX_COL);

function save(internal: InternalFrame, format: string, path: string, to: Destination, options: FormatOptions): null {
  writerOf(internal, { ...to, format }, options).save(path);
  return null;
}

/** pandas itself writes one file, or with no path gives the text. */
function deliver(text: string, path: string | undefined, mode: string): string | null {
  if (path === undefined) return text;
  if (/\.(?:gz|bz2|zip|xz|zst|tar)$/.test(path))
    throw new NotSupportedError('Writing a compressed file from a pandas object');
  const flag = { overwrite: 'w', append: 'a', x: 'wx' }[mode];
  if (!flag) throw new ValueError(`invalid mode: '${mode}'`);
  host.load<typeof import('node:fs')>('node:fs').writeFileSync(path, text, { flag });
  return null;
}

function refuseOptions(method: string, options: FormatOptions): void {
  const isDefault = (key: string): boolean =>
    options[key] === undefined || (key === 'encoding' && /^utf-?8$/i.test(String(options[key])));
  const name = Object.keys(options).find((key) => !isDefault(key));
  if (name) throw new NotSupportedError(`The option '${name}' of ${method}() for pandas' own format`);
}

/**
 * With a path, Spark writes a folder of files, replacing what is there unless `mode` says otherwise, and leaves out the
 * index unless `index_col` names it. A keyword that a method does not know is an option of the writer.
 */
export abstract class Writing<Self> extends PandasObject<Self> {
  /** Writes CSV; or, with no path, gives it as text. */
  to_csv(...args: WithOptions<typeof TO_CSV>): string | null {
    const [given, options] = bindWithOptions(TO_CSV, args);
    const { path, sep, na_rep, columns, header, quotechar, date_format, escapechar } = given;
    const own = this._internal;
    const internal = columns ? own.with({ data: columns.map((label) => own.slot(label)) }) : own;
    if (typeof header !== 'boolean' && header.length !== internal.data.length) {
      throw new ValueError(`Writing ${internal.data.length} cols but got ${header.length} aliases`);
    }
    const isPandas = own.flavor === 'pandas';
    if (isPandas || path === undefined) {
      refuseOptions('to_csv', { ...(isPandas ? options : {}), date_format, escapechar });
      return deliver(csvText(internal, { ...given, index: isPandas && given.index }), path, given.mode);
    }
    if (header === true && internal.columnNames.length > 1)
      throw new ValueError('to_csv only support one-level index column now');
    const data = internal.data.map((slot, at) =>
      typeof header === 'boolean' ? slot : { ...slot, label: [header[at]] },
    );
    const dialect = { sep, nullValue: na_rep, header: header !== false, quote: quotechar, dateFormat: date_format };
    return save(internal.with({ data }), 'csv', path, given, {
      ...dialect,
      charToEscapeQuoteEscaping: escapechar,
      ...options,
    });
  }

  /** Writes a JSON object on each line; or, with no path, gives an array of them as text. */
  to_json(...args: WithOptions<typeof TO_JSON>): string | null {
    const [given, options] = bindWithOptions(TO_JSON, args);
    const internal = this._internal;
    const isSpark = internal.flavor === 'spark';
    const { path, compression, orient = isSpark ? 'records' : 'columns', lines = isSpark } = given;
    if (isSpark && (!lines || orient !== 'records'))
      throw new NotImplementedError("Only orient='records' with lines=True is implemented.");
    if (isSpark && path !== undefined)
      return save(internal, 'json', path, given, { ignoreNullFields: false, compression, ...options });
    if (orient !== 'records' || (!isSpark && this._kind === 'Series'))
      throw new NotSupportedError(`to_json() of this pandas object with orient '${orient}'`);
    if (!isSpark) refuseOptions('to_json', { ...options, compression });
    const records = jsonRecords(internal);
    return deliver(
      lines && !isSpark ? records.map((record) => `${record}\n`).join('') : `[${records.join(',')}]`,
      path,
      given.mode,
    );
  }

  /** Writes Parquet. */
  to_parquet(...args: WithOptions<typeof TO_PARQUET>): null {
    const [given, options] = bindWithOptions(TO_PARQUET, args);
    if (this._internal.flavor === 'pandas') throw new NotSupportedError('to_parquet() on a pandas object');
    return save(this._internal, 'parquet', given.path, given, { compression: given.compression, ...options });
  }

  /** Writes a table of the catalog, which `ps.read_table` reads. */
  to_table(...args: WithOptions<typeof TO_TABLE>): null {
    const [given, options] = bindWithOptions(TO_TABLE, args);
    writerOf(this._internal, given, options).saveAsTable(given.name);
    return null;
  }
}
