import type { Datum } from '../../core/datum.js';
import { valueReader } from '../../core/results.js';
import type { UserFunction } from '../../plan/expression.js';
import type { Node } from '../expressions/node.js';
import { nullAwareNode } from '../expressions/row-wise.js';
import { callText } from '../functions/definition.js';

/** Tells apart functions of one name, such as all the anonymous ones. */
const ids = new WeakMap<UserFunction, number>();
let count = 0;

export function userFunctionNode(definition: UserFunction, args: readonly Node[]): Node {
  const types = args.map((argument) => argument.type);
  const readers = types.map(valueReader);
  if (!ids.has(definition)) ids.set(definition, count++);
  const node = nullAwareNode({
    type: definition.returnType,
    nullable: true,
    sql: callText(definition.name, args),
    children: args,
    compute: (...values: Datum[]) =>
      definition.invoke(
        values.map((value, i) => readers[i](value)),
        types,
      ),
  });
  return { ...node, opaque: true, variant: `user function ${ids.get(definition)}` };
}
