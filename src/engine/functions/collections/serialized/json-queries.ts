/** Functions that look into JSON text without a schema. Each gives null for text that is not JSON. */
import { arrayType, INTEGER, STRING, type DataType } from '../../../../core/data-type.js';
import type { Datum } from '../../../../core/datum.js';
import { BLANK, jsonParser } from '../../../../formats/json/parser.js';
import { JsonArray, JsonObject, type Json } from '../../../../formats/json/tree.js';
import { FormatOptions } from '../../../../formats/options.js';
import { mismatch } from '../../../expressions/mismatch.js';
import * as arg from '../../arguments.js';
import { scalarNode, siteText, type FunctionDefinition, type FunctionTable } from '../../definition.js';
import { cachedCompiler } from '../../../../core/compile-cache.js';
import { generatorNode } from '../generators.js';
import { parseJsonPath, textAtPath } from './json-path.js';

function lenientParser(): (text: string) => Json | undefined {
  const parse = jsonParser(new FormatOptions({ allowUnquotedControlChars: 'true' }));
  return (text) => {
    const json = parse(text);
    return json === BLANK ? undefined : json;
  };
}

function ofJson(type: DataType, answer: (json: Json | undefined) => Datum): FunctionDefinition {
  return (site) => {
    const parse = lenientParser();
    return scalarNode(site, [arg.exactString], type, (text) => answer(parse(text)), { nullable: true });
  };
}

const getJsonObject: FunctionDefinition = (site) => {
  const [parse, compile] = [lenientParser(), cachedCompiler(parseJsonPath)];
  const compute = (text: string, path: string): Datum => {
    const [json, steps] = [parse(text), compile(path)];
    return json === undefined || steps === null ? null : textAtPath(json, steps);
  };
  return scalarNode(site, [arg.exactString, arg.exactString], STRING, compute, { nullable: true });
};

/** Of a repeated key, the last value that is not null. */
function memberText({ keys, values }: JsonObject, wanted: Datum): string | null {
  const value = values.findLast((member, i) => keys[i] === wanted && member !== null);
  return value === undefined ? null : textAtPath(value, []);
}

const jsonTuple: FunctionDefinition = (site) => {
  arg.checkCount(site, 2, Infinity);
  if (site.args.some(({ type }) => type.kind !== 'string')) {
    throw mismatch('NON_STRING_TYPE', siteText(site), 'every argument must be a string');
  }
  const parse = lenientParser();
  const fields = site.args.slice(1).map((_, i) => ({ name: `c${i}`, type: STRING, nullable: true }));
  return generatorNode(site, site.args, fields, ([text, ...keys]) => {
    const json = text === null ? null : parse(text as string);
    return [keys.map((key) => (json instanceof JsonObject ? memberText(json, key) : null))];
  });
};

export const jsonQueryFunctions: FunctionTable = {
  get_json_object: getJsonObject,
  json_tuple: jsonTuple,
  json_array_length: ofJson(INTEGER, (json) => (json instanceof JsonArray ? json.items.length : null)),
  json_object_keys: ofJson(arrayType(STRING), (json) => (json instanceof JsonObject ? json.keys : null)),
};
