import { arrayType, BOOLEAN, DOUBLE, FLOAT, INTEGER, LONG, SHORT, STRING } from '../../../core/data-type.js';
import type { DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { wrapIntegral } from '../../../core/long.js';
import { saturate } from '../casts/numeric-casts.js';
import * as arg from '../arguments.js';
import { constantOrNull, scalarNode, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { parseXml } from './xml/document.js';
import { asNodes, compileXPath } from './xml/xpath-compiler.js';
import { asBoolean, asNumber, asText, type XPathValue } from './xml/xpath-values.js';

const compile = cachedCompiler(compileXPath);

function querying(type: DataType, convert: (value: XPathValue) => Datum): FunctionDefinition {
  const compute = (xml: string, path: string): Datum =>
    xml === '' || path === '' ? null : convert(compile(path)({ node: parseXml(xml), position: 1, size: 1 }));
  return (site) => {
    const node = scalarNode(site, [arg.string, arg.string], type, compute, { nullable: true });
    constantOrNull(site, node.children[1], 'the path');
    return node;
  };
}

const asDouble = querying(DOUBLE, asNumber);

export const xpathFunctions: FunctionTable = {
  xpath: querying(arrayType(STRING), (value) => asNodes(value).map((node) => node.value)),
  xpath_string: querying(STRING, asText),
  xpath_boolean: querying(BOOLEAN, asBoolean),
  xpath_double: asDouble,
  xpath_number: asDouble,
  xpath_float: querying(FLOAT, (value) => Math.fround(asNumber(value))),
  xpath_long: querying(LONG, (value) => saturate(asNumber(value), 64)),
  xpath_int: querying(INTEGER, (value) => saturate(asNumber(value), 32)),
  xpath_short: querying(SHORT, (value) => wrapIntegral(saturate(asNumber(value), 32), 'short')),
};
