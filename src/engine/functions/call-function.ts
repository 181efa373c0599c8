import type { Node } from '../expressions/node.js';
import type { Settings } from '../expressions/settings.js';
import { withCallNames } from './call-names.js';
import type { FunctionDefinition } from './definition.js';
import { findFunction } from './registry.js';

/** Applies a built-in function to resolved arguments, for verbs that Spark defines in terms of functions. */
export function callFunction(name: string, args: readonly Node[], settings: Settings, { distinct = false } = {}): Node {
  const definition = findFunction(name) as FunctionDefinition;
  const site = { name, args, lambdas: [], distinct, ignoreNulls: false, withinGroup: [], settings };
  return withCallNames(definition(site), site);
}
