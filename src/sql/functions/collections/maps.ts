/** Functions of maps. A null key is an error, and by default so is a repeated one. */
import { signature, type Call } from '../../../core/signature.js';
import { call } from '../../../plan/expression.js';
import { Column } from '../../column.js';
import { literalOf } from '../../column/literals.js';
import { col, sqlFunction, unary, variadic } from '../define.js';
import { columnParameter, ofColumns, optionalColumn, valueParameter } from '../parameters.js';

/** A map from keys and values in turn. */
export const create_map = variadic('map');

/** A map from an array of keys and an array of values. */
export const map_from_arrays = ofColumns('map_from_arrays', 'col1', 'col2');

/** A map from an array of structs, each a key and a value. */
export const map_from_entries = unary('map_from_entries');

/** One map with the entries of all. */
export const map_concat = variadic('map_concat');

/** The keys, as an array. */
export const map_keys = unary('map_keys');

/** The values, as an array. */
export const map_values = unary('map_values');

/** An array of structs with a `key` and a `value`. */
export const map_entries = unary('map_entries');

/** Whether the map has the key. */
export const map_contains_key = sqlFunction('map_contains_key', col, valueParameter('value'));

const STR_TO_MAP = signature(
  'str_to_map',
  columnParameter('text'),
  optionalColumn('pairDelim'),
  optionalColumn('keyValueDelim'),
);

/** Splits text such as `a:1,b:2` into a map. The delimiters are columns of regular expressions. */
export function str_to_map(...args: Call<typeof STR_TO_MAP>): Column {
  const { text, pairDelim = literalOf(','), keyValueDelim = literalOf(':') } = STR_TO_MAP.bind(args);
  return new Column(call('str_to_map', text, pairDelim, keyValueDelim));
}
