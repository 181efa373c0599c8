/** Folders named `column=value`. */
import {
  DATE,
  decimalType,
  DOUBLE,
  INTEGER,
  isDateOrTimestamp,
  isNumeric,
  LONG,
  STRING,
  TIMESTAMP,
  VOID,
  type DataType,
  type Field,
} from '../../core/data-type.js';
import { parseDate, parseWallClock } from '../../core/datetime/text.js';
import type { Datum } from '../../core/datum.js';
import { SparkRuntimeException } from '../../core/errors.js';
import { parseDouble, parseIntegral } from '../../formats/number-text.js';
import { sameName, type Settings } from '../expressions/settings.js';
import { Conversion } from '../functions/casts/cast-failure.js';
import { casterFor } from '../functions/casts/caster.js';
import { widestType } from '../functions/casts/wider-type.js';
import type { DataFile } from './data-file.js';

const NULL_FOLDER = '__HIVE_DEFAULT_PARTITION__';
const RESERVED = `"#%'*/:=?\\\x7f{[]^`;

/** Escapes every character that means something in a path, so the result is always one name. */
function escapeName(text: string): string {
  const escaped = Array.from(text, (character) => {
    if (character >= ' ' && !RESERVED.includes(character)) return character;
    return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  });
  return escaped.join('');
}

function unescapeName(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function partitionFolder(column: string, text: string | null): string {
  return `${escapeName(column)}=${text ? escapeName(text) : NULL_FOLDER}`;
}

export function parsePartitionFolder(name: string): readonly [name: string, text: string] | undefined {
  const sign = name.indexOf('=');
  return sign < 1 ? undefined : [unescapeName(name.slice(0, sign)), unescapeName(name.slice(sign + 1))];
}

function typeOfText(text: string): DataType {
  if (text === NULL_FOLDER) return VOID;
  if (parseIntegral(text, 'integer') !== undefined) return INTEGER;
  if (parseIntegral(text, 'long') !== undefined) return LONG;
  if (/^-?\d{1,38}$/.test(text)) return decimalType(text.replace('-', '').length, 0);
  if (parseDouble(text) !== undefined) return DOUBLE;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== null) return DATE;
  return /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d)?$/.test(text) && parseWallClock(text) ? TIMESTAMP : STRING;
}

/** Text, unless one type holds all of the values exactly. */
function inferType(texts: readonly string[]): DataType {
  const types = [...new Set(texts)].map(typeOfText).filter((type) => type !== VOID);
  if (types.length === 0) return VOID;
  const losesDigits = types.includes(DOUBLE) && types.some((type) => type === LONG || type.kind === 'decimal');
  const isOneFamily = types.every(isNumeric) || types.every(isDateOrTimestamp);
  return isOneFamily && !losesDigits ? (widestType(types, false) ?? STRING) : STRING;
}

/** The columns that the folders stand for. The user's schema may give their types. */
export function partitionFields(files: readonly DataFile[], schema: readonly Field[], settings: Settings): Field[] {
  const namesOf = (file: DataFile): string => file.partition.map(([name]) => name.toLowerCase()).join('/');
  const odd = files.find((file) => namesOf(file) !== namesOf(files[0]));
  if (odd) {
    const problem = `${files[0].path} and ${odd.path} are partitioned by different columns.`;
    throw new SparkRuntimeException('CONFLICTING_PARTITION_COLUMN_NAMES', problem);
  }
  const infers = settings.get('spark.sql.sources.partitionColumnTypeInference.enabled')?.toLowerCase() !== 'false';
  return (files[0]?.partition ?? []).map(([name], level) => {
    const given = schema.find((field) => sameName(field.name, name, settings));
    const type = infers ? inferType(files.map((file) => file.partition[level][1])) : STRING;
    return given ?? { name, type, nullable: true };
  });
}

export function partitionValue(file: DataFile, level: number, type: DataType, settings: Settings): Datum {
  const [, text] = file.partition[level];
  return text === NULL_FOLDER ? null : casterFor(new Conversion(STRING, type, 'ansi', settings.zone))(text);
}
