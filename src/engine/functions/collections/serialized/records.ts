/** Structs, arrays and maps to and from JSON and CSV text. */
import { asNullable, isNested, STRING, structType, type DataType } from '../../../../core/data-type.js';
import type { Datum, MapDatum } from '../../../../core/datum.js';
import { AnalysisException, NotSupportedError, SparkException } from '../../../../core/errors.js';
import { sqlTypeName } from '../../../../core/type-names.js';
import { csvRecordParser, inferCsvRecord } from '../../../../formats/csv/record.js';
import { csvRowFormatter } from '../../../../formats/csv/writer.js';
import { inferJsonText } from '../../../../formats/json/infer.js';
import { jsonValueParser } from '../../../../formats/json/records.js';
import { jsonFormatter } from '../../../../formats/json/writer.js';
import { malformedRecord, parseMode, type Parsed } from '../../../../formats/malformed.js';
import type { FormatOptions } from '../../../../formats/options.js';
import { parseSchema } from '../../../../parser/data-types.js';
import { constantValue } from '../../../expressions/evaluate.js';
import { mismatch } from '../../../expressions/mismatch.js';
import type { Node } from '../../../expressions/node.js';
import { strictNode, type RowWise } from '../../../expressions/row-wise.js';
import { isFoldable } from '../../../expressions/tree.js';
import * as arg from '../../arguments.js';
import {
  callText,
  constantArgument,
  siteText,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../../definition.js';
import { optionsUnder } from '../../format-options.js';

/** The options, which come after `count` other arguments if they are given. */
function optionsAfter(site: CallSite, count: number): FormatOptions {
  arg.checkCount(site, count, count + 1);
  const node = site.args.at(count);
  if (!node) return optionsUnder({}, site.settings);
  if (node.type.kind !== 'map' || !isFoldable(node)) {
    throw new AnalysisException(
      'INVALID_OPTIONS.NON_MAP_FUNCTION',
      `The options are a constant map(), not "${node.sql}".`,
    );
  }
  const { keys, values } = (constantValue(node) ?? { keys: [], values: [] }) as MapDatum;
  if ([...keys, ...values].some((item) => typeof item !== 'string')) {
    throw new AnalysisException('INVALID_OPTIONS.NON_STRING_TYPE', 'The keys and values of the options are strings.');
  }
  return optionsUnder(Object.fromEntries(keys.map((key, i) => [key, values[i]])), site.settings);
}

/** Spark names the column after the first argument alone. */
function conversionNode(site: CallSite, input: Node, conversion: Pick<RowWise, 'type' | 'nullable' | 'compute'>): Node {
  return strictNode({ ...conversion, sql: callText(site.name, [input]), children: [input] });
}

function schemaIn(node: Node): DataType {
  const text = isFoldable(node) ? constantValue(node) : null;
  if (typeof text !== 'string') {
    throw new AnalysisException(
      'INVALID_SCHEMA.NON_STRING_LITERAL',
      `The schema "${node.sql}" is not a constant string.`,
    );
  }
  if (text.trimStart().startsWith('{')) throw new NotSupportedError('A schema in JSON inside SQL text');
  return asNullable(parseSchema(text));
}

function readerUnder(options: FormatOptions, parse: (text: string) => Parsed<Datum>): (text: string) => Datum {
  const mode = parseMode(options);
  return (text) => {
    if (mode === 'DROPMALFORMED') {
      throw new AnalysisException('PARSE_MODE_UNSUPPORTED', 'A function cannot drop rows. Use PERMISSIVE or FAILFAST.');
    }
    const { value, isMalformed } = parse(text);
    if (isMalformed && mode === 'FAILFAST') throw malformedRecord(text);
    return value;
  };
}

function hasOnlyTextKeys(type: DataType): boolean {
  if (type.kind === 'map') return type.key.kind === 'string' && hasOnlyTextKeys(type.value);
  if (type.kind === 'array') return hasOnlyTextKeys(type.element);
  return type.kind !== 'struct' || type.fields.every((field) => hasOnlyTextKeys(field.type));
}

function checkJsonType(site: CallSite, type: DataType): void {
  if (isNested(type)) return;
  throw mismatch('INVALID_JSON_SCHEMA', siteText(site), `${sqlTypeName(type)} is not a struct, an array or a map`);
}

const fromJson: FunctionDefinition = (site) => {
  const options = optionsAfter(site, 2);
  const type = schemaIn(site.args[1]);
  checkJsonType(site, type);
  if (!hasOnlyTextKeys(type))
    throw mismatch('INVALID_JSON_MAP_KEY_TYPE', siteText(site), 'the keys of a map must be strings');
  const compute = readerUnder(options, jsonValueParser(type, options));
  const node = conversionNode(site, arg.accept(site, site.args[0], arg.exactString), { type, nullable: true, compute });
  return type.kind === 'map' ? { ...node, sql: 'entries' } : node;
};

const fromCsv: FunctionDefinition = (site) => {
  const options = optionsAfter(site, 2);
  const type = schemaIn(site.args[1]);
  if (type.kind !== 'struct') {
    throw new AnalysisException('INVALID_SCHEMA.NON_STRUCT_TYPE', `The schema is a struct, not ${sqlTypeName(type)}.`);
  }
  const compute = readerUnder(options, csvRecordParser(type.fields, options));
  return conversionNode(site, arg.accept(site, site.args[0], arg.exactString), { type, compute });
};

const toJson: FunctionDefinition = (site) => {
  const options = optionsAfter(site, 1);
  const [input] = site.args;
  checkJsonType(site, input.type);
  return conversionNode(site, input, { type: STRING, nullable: true, compute: jsonFormatter(input.type, options) });
};

const toCsv: FunctionDefinition = (site) => {
  const options = optionsAfter(site, 1);
  const [input] = site.args;
  if (input.type.kind !== 'struct') {
    throw mismatch('UNSUPPORTED_INPUT_TYPE', siteText(site), `it takes a struct, not ${sqlTypeName(input.type)}`);
  }
  return conversionNode(site, input, {
    type: STRING,
    nullable: true,
    compute: csvRowFormatter(input.type.fields, options),
  });
};

function schemaOf(infer: (text: string, options: FormatOptions) => DataType | undefined): FunctionDefinition {
  return (site) => {
    const options = optionsAfter(site, 1);
    const sample = arg.accept(site, site.args[0], arg.exactString);
    constantArgument(site, sample, 'the sample');
    const compute = (text: string): string => {
      const type = infer(text, options);
      if (type) return sqlTypeName(type);
      throw new SparkException(null, `${site.name} cannot read the sample ${text}`);
    };
    return conversionNode(site, sample, { type: STRING, nullable: false, compute });
  };
}

export const recordFunctions: FunctionTable = {
  from_json: fromJson,
  to_json: toJson,
  schema_of_json: schemaOf(inferJsonText),
  from_csv: fromCsv,
  to_csv: toCsv,
  schema_of_csv: schemaOf((text, options) => structType(inferCsvRecord(text, options))),
};
