import { aggregateFunctions, internalAggregateFunctions } from './aggregates/registry.js';
import { inputFileFunctions } from './basic/input-file.js';
import { exponentialFunctions } from './windows/exponential-mean.js';
import { offsetFunctions } from './windows/offsets.js';
import { rankingFunctions } from './windows/ranking.js';
import { arithmeticFunctions } from './arithmetic/index.js';
import { comparisonFunctions } from './basic/comparison.js';
import { conditionalFunctions } from './basic/conditional.js';
import { collectionFunctions } from './collections/index.js';
import type { FunctionDefinition, FunctionTable } from './definition.js';
import { diagnosticFunctions } from './basic/diagnostics.js';
import { logicFunctions } from './basic/logic.js';
import { numericFunctions } from './numeric/index.js';
import { pandasFunctions } from './pandas/index.js';
import { sketchFunctions } from './sketches/index.js';
import { temporalFunctions } from './temporal/index.js';
import { textFunctions } from './text/index.js';
import { internalRowIdentityFunctions, rowIdentityFunctions } from './basic/row-identity.js';

const PUBLIC: readonly FunctionTable[] = [
  aggregateFunctions,
  arithmeticFunctions,
  comparisonFunctions,
  conditionalFunctions,
  collectionFunctions,
  diagnosticFunctions,
  inputFileFunctions,
  logicFunctions,
  numericFunctions,
  offsetFunctions,
  rankingFunctions,
  rowIdentityFunctions,
  temporalFunctions,
  textFunctions,
];

/** What Spark keeps for pandas-on-Spark; SQL text cannot name these. */
const INTERNAL: readonly FunctionTable[] = [
  exponentialFunctions,
  internalAggregateFunctions,
  internalRowIdentityFunctions,
  pandasFunctions,
];

let sketchTable: FunctionTable | undefined;

/** The names in this table are computed, so it is built only for a name that the others lack. */
function sketches(): FunctionTable {
  return (sketchTable ??= sketchFunctions());
}

function findIn(tables: readonly FunctionTable[], name: string): FunctionDefinition | undefined {
  return tables.find((table) => Object.hasOwn(table, name))?.[name];
}

export function findFunction(name: string, internal = false): FunctionDefinition | undefined {
  return internal ? findIn(INTERNAL, name) : (findIn(PUBLIC, name) ?? findIn([sketches()], name));
}

export function isAggregateFunction(name: string): boolean {
  return Object.hasOwn(aggregateFunctions, name) || Object.hasOwn(internalAggregateFunctions, name);
}

export function functionNames(): string[] {
  return [...PUBLIC, sketches()].flatMap((table) => Object.keys(table));
}
